// Programs that no bundler can follow. `work` is the folder in which each is run, and `prints` a part of its output.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, link, tree } from "../support/project.js";

export const REAL_PROGRAMS = {
  eslint: {
    packages: ["eslint"],
    entry: "node_modules/eslint/bin/eslint.js",
    work: { "eslint.config.mjs": 'export default [{ rules: { "no-var": "error" } }];', "a.js": "var a = 1;" },
    args: ["a.js"],
    prints: "Unexpected var",
    maxSize: 2.6e6,
  },
  prettier: {
    packages: ["prettier"],
    entry: "node_modules/prettier/bin/prettier.cjs",
    work: { "a.ts": "const a:number=1", "b.css": "a{color:red}" },
    args: ["a.ts", "b.css"],
    prints: "const a: number = 1;",
    maxSize: 5e6,
  },
  tsc: {
    packages: ["typescript"],
    entry: "node_modules/typescript/bin/tsc",
    work: { "a.ts": 'const a: number = "one".trim();' },
    args: ["--noEmit", "--lib", "es2020", "a.ts"],
    prints: "error TS2322",
    maxSize: 6.6e6,
  },
  "Express with ejs": {
    packages: ["express", "ejs"],
    files: {
      "views/page.ejs": '<%- include("parts/title") %>',
      "views/parts/title.ejs": "<h1><%= title %></h1>",
      "public/site.css": "h1 { color: teal }",
      "index.js": `const express = require("express");
        const app = express().set("views", __dirname + "/views").set("view engine", "ejs");
        app.use(express.static(__dirname + "/public")).get("/", (_, reply) => reply.render("page", { title: "Hi" }));
        app.get("/sent", (_, reply) => reply.sendFile(__dirname + "/views/parts/title.ejs"));
        const server = app.listen(0, "127.0.0.1", async () => {
          for (const path of ["/", "/site.css", "/sent"])
            console.log(await (await fetch("http://127.0.0.1:" + server.address().port + path)).text());
          process.exit();
        });`,
    },
    prints: "<h1>Hi</h1>\nh1 { color: teal }\n<h1><%= title %></h1>",
    maxSize: 1.2e6,
  },
  "pino with pino-pretty": {
    packages: ["pino", "pino-pretty"],
    files: {
      "index.js": 'require("pino")({ base: null, timestamp: false, transport: { target: "pino-pretty" } }).info("hi");',
    },
    prints: "INFO: hi",
    maxSize: 0.8e6,
  },
  NestJS: {
    packages: ["@nestjs/common", "@nestjs/core", "@nestjs/platform-express", "reflect-metadata", "rxjs"],
    files: {
      "index.js": `require("reflect-metadata");
        const { Controller, Get, Module } = require("@nestjs/common");
        class Hello { greet() { return { hello: "nest" }; } }
        Get()(Hello.prototype, "greet", Object.getOwnPropertyDescriptor(Hello.prototype, "greet"));
        Controller()(Hello);
        class App {}
        Module({ controllers: [Hello] })(App);
        require("@nestjs/core").NestFactory.create(App, { logger: false }).then(async (app) => {
          await app.listen(0, "127.0.0.1");
          console.log(await (await fetch(await app.getUrl())).text());
          process.exit();
        });`,
    },
    prints: '{"hello":"nest"}',
    maxSize: 2.1e6,
  },
  "knex with libsql": {
    packages: ["knex", "libsql"],
    files: {
      "migrations/1-notes.js": `exports.up = (db) => db.schema.createTable("notes", (table) => table.text("body"));
        exports.down = (db) => db.schema.dropTable("notes");`,
      "index.js": `class Client extends require("knex/lib/dialects/better-sqlite3") { _driver() { return require("libsql"); } }
        const db = require("knex")({ client: Client, connection: { filename: ":memory:" }, useNullAsDefault: true });
        db.migrate.latest({ directory: __dirname + "/migrations" }).then(async ([, names]) => {
          await db("notes").insert({ body: "kept" });
          console.log(JSON.stringify([names, await db("notes").pluck("body")]));
          await db.destroy();
        });`,
    },
    prints: '[["1-notes.js"],["kept"]]',
    maxSize: 13.7e6,
  },
};

/** A project whose packages lie in pnpm's store. */
export function installProgram({ packages, files }) {
  const installed = (name) => realpathSync(join(CHECKOUT, "test/programs/node_modules", name));
  return tree({
    "package.json": JSON.stringify({ dependencies: Object.fromEntries(packages.map((name) => [name, "*"])) }),
    ...Object.fromEntries(packages.map((name) => [`node_modules/${name}`, link(installed(name))])),
    ...files,
  });
}
