// Real tools and servers, which load optional packages, ask whether they are the program, and look for the app.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import PDFDocument from "pdfkit";
import { expect, test } from "vitest";
import { bundleOneFile, runAlone } from "../support/one-file.js";
import { CHECKOUT, link, project, succeed } from "../support/project.js";

async function makePDF() {
  const pdf = new PDFDocument({ compress: false });
  pdf.text("one file").end();
  return Buffer.concat(await pdf.toArray()).toString("base64");
}

const NEST = ["@nestjs/common", "@nestjs/core", "@nestjs/platform-express"];

const APPS = {
  "html-validate": {
    shows: /close-order/,
    source: `import { CLI } from "html-validate";
      const report = await (await new CLI({ preset: "recommended" }).getValidator()).validateString("<p><div>x</p>");
      console.log(report.results[0].messages.map(({ ruleId }) => ruleId).join());`,
  },
  "http-server": {
    shows: /^200 text\/html/,
    source: `import httpServer from "http-server";
      const { server } = httpServer.createServer({ root: "." });
      await new Promise((done) => server.listen(0, "127.0.0.1", done));
      const reply = await fetch("http://127.0.0.1:" + server.address().port);
      console.log(reply.status, reply.headers.get("content-type"), (await reply.text()).includes("main."));
      process.exit();`,
  },
  ink: {
    also: ["react"],
    shows: /│one file/,
    source: `import { Box, render, Text } from "ink"; import { createElement as make } from "react";
      render(make(Box, { borderStyle: "round", width: 12 }, make(Text, null, "one file"))).unmount();`,
  },
  NestJS: {
    links: NEST.map((name) => [
      `node_modules/${name}`,
      link(realpathSync(join(CHECKOUT, "test/programs/node_modules", name))),
    ]),
    shows: /^one file/,
    source: `import { Controller, Get, Module } from "@nestjs/common"; import { NestFactory } from "@nestjs/core";
      import { ExpressAdapter } from "@nestjs/platform-express";
      class Home { show() { return "one file"; } }
      Get()(Home.prototype, "show", Object.getOwnPropertyDescriptor(Home.prototype, "show"));
      Controller()(Home);
      class App {}
      Module({ controllers: [Home] })(App);
      const app = await NestFactory.create(App, new ExpressAdapter(), { logger: false });
      await app.listen(0, "127.0.0.1");
      console.log(await (await fetch(await app.getUrl())).text());
      process.exit();`,
  },
  "pdf-parse": {
    shows: /one file/,
    // Imported by an ES module, it takes itself for the program even unbundled.
    files: { "parse.cjs": 'exports.parse = require("pdf-parse");' },
    source: `import { parse } from "./parse.cjs";
      console.log((await parse(new Uint8Array(Buffer.from("${await makePDF()}", "base64")))).text.trim());`,
  },
  "app-root-path": {
    shows: /^true/,
    // Unbundled, it finds the checkout, where it is really installed.
    isControlled: false,
    source: `import root from "app-root-path"; console.log(root.path === import.meta.dirname);`,
  },
};

test.for(Object.keys(APPS))("esbuild: %s", async (name) => {
  const { source, shows, also = [], links, files, isControlled = true } = APPS[name];
  const root = project(
    { "main.js": source, ...files, ...Object.fromEntries(links ?? []) },
    links ? [] : [name, ...also],
  );
  const { file, log } = await bundleOneFile("esbuild", root, { format: "es" });
  const { stdout } = await runAlone(file);
  expect(stdout).toMatch(shows);
  if (isControlled) expect(stdout).toBe(await succeed(process.execPath, ["main.js"], { cwd: root }));
  expect(log).not.toMatch(/\] warning:/);
});
