// A small program for each package that reads its own files. `most` is the largest that its minified bundle may be.

const program = (imports, body) => `${imports}\n(async () => {\n${body}\n})();\n`;

export const PROGRAMS = {
  "sql.js": {
    most: 0.6e6,
    source: program(
      'import init from "sql.js";',
      'console.log(JSON.stringify(new (await init()).Database().exec("select 6 * 7")));',
    ),
  },
  tiktoken: {
    most: 3.6e6,
    source: program(
      'import { get_encoding } from "tiktoken";',
      'console.log(get_encoding("gpt2").encode("one file").join());',
    ),
  },
  figlet: {
    most: 2.5e6,
    source: program(
      'import figlet from "figlet";',
      'console.log(figlet.textSync("one", { font: "Slant" }), figlet.fontsSync().length);',
    ),
  },
  "@electric-sql/pglite": {
    most: 9e6,
    source: program(
      'import { PGlite } from "@electric-sql/pglite";',
      `const database = new PGlite();
      console.log(JSON.stringify((await database.query("select 6 * 7 as answer")).rows));
      await database.close();`,
    ),
  },
  pdfkit: {
    most: 0.9e6,
    source: program(
      'import { createHash } from "node:crypto"; import PDFDocument from "pdfkit";',
      `const pdf = new PDFDocument({ subset: "PDF/A-1b", info: { CreationDate: new Date(0) } });
      pdf.font("Times-Bold").text("one file").end();
      const hash = createHash("sha256");
      for await (const chunk of pdf) hash.update(chunk);
      console.log(hash.digest("hex"));`,
    ),
  },
  "css-tree": {
    most: 0.9e6,
    source: program(
      'import { generate, lexer, parse, version } from "css-tree";',
      'console.log(version, generate(parse("a { color: red }")), lexer.matchProperty("color", "1px").error.name);',
    ),
  },
  "swagger-ui-express": {
    most: 3e6,
    also: ["express"],
    source: program(
      'import express from "express"; import swagger from "swagger-ui-express";',
      `const server = express().use("/", swagger.serve, swagger.setup({ openapi: "3.0.0" })).listen(0, "127.0.0.1");
      await new Promise((done) => server.once("listening", done));
      for (const name of ["", "swagger-ui-bundle.js", "swagger-ui.css", "favicon-32x32.png"]) {
        const reply = await fetch("http://127.0.0.1:" + server.address().port + "/" + name);
        console.log(reply.status, (await reply.arrayBuffer()).byteLength);
      }
      server.close();
      server.closeAllConnections();`,
    ),
  },
  "@node-rs/xxhash": {
    source: program('import xxhash from "@node-rs/xxhash";', 'console.log(xxhash.xxh32("one file"));'),
  },
};
