// A program that is run or imported, in each kind of file and on each platform.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { isWindows } from "../support/platform.js";
import { emptyFolder, exec, installed, succeed, tree, writeTree } from "../support/project.js";
import { BUN, DENO, findNewestNode } from "../support/runtimes.js";
import { alone, bakeProgram, COMMAND, manifest, packageAt, run, writeProgram } from "./support.js";

const HELPERS = {
  "helper.cjs": `const { parentPort } = require("node:worker_threads");
    if (parentPort) parentPort.postMessage("worker " + require("dual"));
    else process.send("child " + require("dual"), () => process.disconnect());`,
  ...packageAt(
    "node_modules/dual",
    { exports: { import: "./index.mjs", require: "./index.js" } },
    { "index.mjs": 'export default "imported";', "index.js": 'module.exports = "required";' },
  ),
};

const MAIN = `async function main() {
    const [[child], [worker]] = await Promise.all([once(fork(helper), "message"), once(new Worker(helper), "message")]);
    console.log(JSON.stringify([dual, process.argv.slice(2), child, worker]));
    process.exitCode = 3;
  }`;

const SOURCES = {
  CommonJS: tree({
    ...HELPERS,
    "package.json": manifest({ dependencies: { dual: "*" } }),
    "index.js": `const { fork } = require("node:child_process"), { once } = require("node:events"), { Worker } = require("node:worker_threads");
      const dual = require("dual"), helper = require.resolve("./helper.cjs");
      ${MAIN}
      if (require.main === module && !module.parent && process.argv[1] === __filename) main();
      module.exports = { ...require("./more.js"), handler };
      function handler() { return dual; }`,
    "more.js": "exports.more = 1;",
  }),
  ES: tree({
    ...HELPERS,
    "package.json": manifest({ type: "module", dependencies: { dual: "*" } }),
    "index.js": `import { fork } from "node:child_process"; import { once } from "node:events"; import { Worker } from "node:worker_threads";
      import { fileURLToPath } from "node:url"; import dual from "dual";
      const helper = fileURLToPath(new URL("helper.cjs", import.meta.url));
      ${MAIN}
      if (import.meta.main !== false && process.argv[1] === fileURLToPath(import.meta.url)) main();
      export * from "./more.js";
      export const handler = () => dual;
      export default "default";`,
    "more.js": "export const more = 1;",
  }),
};

const RUNTIMES = Object.entries({
  "this Node": [process.execPath],
  "the newest Node": [findNewestNode()],
  Bun: [BUN, "--no-install"],
  Deno: [DENO, "run", "--allow-all"],
}).filter(([, [command]]) => command);

const outputOf = (dual) => `${JSON.stringify([dual, ["a b", "--flag"], "child required", "worker required"])}\n`;

describe.for([
  ["CommonJS", "required"],
  ["ES", "imported"],
])("with a %s entry", async ([kind, dual]) => {
  const [cjs, mjs, js] = await Promise.all(
    ["app.cjs", "app.mjs", "app.js"].map(async (name) => (await writeProgram(SOURCES[kind], name)).file),
  );
  const jsIn = (type) => join(tree({ "package.json": manifest({ type }), "app.js": readFileSync(js) }), "app.js");

  test.for(RUNTIMES)("%s runs it as the main module, with a child and a worker", async ([, [command, ...flags]]) => {
    for (const file of [cjs, mjs, jsIn("module"), jsIn("commonjs")]) {
      const result = await exec(command, [...flags, file, "a b", "--flag"], alone());
      expect(result, file).toEqual({ code: 3, stdout: outputOf(dual), stderr: "" });
    }
  });

  test.for(RUNTIMES)("%s imports and requires it, and it does not run", async ([, [command, ...flags]]) => {
    const folder = tree({
      "package.json": "{}",
      "app.cjs": readFileSync(cjs),
      "app.mjs": readFileSync(mjs),
      "main.mjs": `import { createRequire } from "node:module";
        import { handler as a, more } from "./app.cjs"; import first, { handler as b, more as same } from "./app.mjs";
        const required = createRequire(import.meta.url)("./app.cjs");
        console.log(JSON.stringify([a(), a === b, a === required.handler, more, same, first.more ?? first]));`,
    });
    const output = await succeed(command, [...flags, join(folder, "main.mjs")], alone());
    expect(JSON.parse(output)).toEqual([dual, true, true, 1, 1, kind === "ES" ? "default" : 1]);
  });

  test.skipIf(process.platform !== "linux")("it runs as a single-executable app", async () => {
    const cwd = writeTree(dirname(cjs), { "sea.json": '{ "main": "app.cjs", "output": "app.blob" }' });
    const app = join(emptyFolder(), "app");
    await succeed(process.execPath, ["--experimental-sea-config", "sea.json"], { cwd });
    copyFileSync(process.execPath, app);
    const fuse = ["--sentinel-fuse", "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2"];
    await succeed(process.execPath, [installed("postject/dist/cli.js"), app, "NODE_SEA_BLOB", "app.blob", ...fuse], {
      cwd,
    });
    expect(await exec(app, ["a b", "--flag"], alone())).toMatchObject({ code: 3, stdout: outputOf(dual) });
  });
});

const programOf = async (source, name = "index.js") =>
  (await bakeProgram(tree({ "package.json": "{}", [name]: source }), { entry: name })).file;

test.skipIf(isWindows)("the entry has the process's own input and signals", async () => {
  const file = await programOf(`process.on("SIGTERM", () => process.exit(7));
    process.stdin.on("data", (text) => console.log(process.pid + " " + text));`);
  const child = spawn(process.execPath, [file], alone());
  child.stdin.write("in");
  expect(String((await once(child.stdout, "data"))[0])).toBe(`${child.pid} in\n`);
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([7, null]);
});

test.for([
  ["index.js", 'throw new Error("its own");', 1, "its own"],
  ["index.mjs", 'await 0; throw new Error("its own");', 1, "its own"],
  ["index.mjs", "await new Promise(() => {});", 13, ""],
])("%s with %s fails as it would alone", async ([name, source, code, message]) => {
  const result = await exec(process.execPath, [await programOf(source, name)], alone());
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
  expect(result.stderr.length).toBeLessThan(2000);
});

test("an entry with top-level await can be imported from an .mjs file, and a .cjs file says so", async () => {
  const root = tree({ "package.json": manifest({ type: "module" }), "index.js": "export const n = await 1;" });
  const load = async (name) => {
    const { file } = await writeProgram(root, name);
    return exec(
      process.execPath,
      ["-e", `import("./${name}").then(({ n }) => console.log(n))`],
      alone({ cwd: dirname(file) }),
    );
  };
  expect((await load("app.mjs")).stdout).toBe("1\n");
  expect((await load("app.cjs")).stderr).toContain("Build it as an .mjs file");
});

test.skipIf(isWindows).for(["app.cjs", "app.mjs"])("a shebang makes %s a command, under any name", async (name) => {
  const root = tree({
    "package.json": manifest({ bin: { tool: "bin/tool", t: "./bin/tool" } }),
    "bin/tool": '#!/home/someone/bin/node\r\nif (require.main === module) console.log("ran");',
  });
  const { file } = await writeProgram(root, name);
  expect([readFileSync(file, "utf8").split("\n")[0], statSync(file).mode & 0o100]).toEqual([
    "#!/usr/bin/env node",
    0o100,
  ]);
  const command = join(emptyFolder(), "tool");
  symlinkSync(file, command);
  expect(await succeed(command, [], alone())).toBe("ran\n");
});

test.for([{ encoding: "base85", compress: "brotli" }, { encoding: "escape", compress: false }, { compress: "lzma" }])(
  "every byte survives %o, and a change of line ends",
  async (options) => {
    const bytes = Buffer.from(Array.from({ length: 3000 }, (_, i) => (i * 7) % 256));
    const root = tree({
      "package.json": "{}",
      "dätä.bin": bytes,
      "index.js": 'console.log(require("fs").readFileSync(__dirname + "/dätä.bin", "hex"))',
    });
    const { file, code } = await bakeProgram(root, options);
    expect(code).toMatch(/^[\t\n -~]*$/);
    writeFileSync(file, code.replaceAll("\n//", "\r\n//").replace(/\n}\n$/, "\r\n}\r\n"));
    expect(await run(file)).toBe(`${bytes.toString("hex")}\n`);
  },
);

test("a payload that was changed is refused in one line", async () => {
  const file = await programOf('console.log("ran")');
  writeFileSync(file, readFileSync(file, "utf8").replace(/\n\/\/!baked ..../, "\n//!baked AAAA"));
  const { code, stdout, stderr } = await exec(process.execPath, [file], alone());
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^BakedError \[EDAMAGED\]: .*\n$/);
});

describe("the file and the folder that a program is started in", () => {
  const REPORT = `const { BAKED_PROGRAM, PWD, OLDPWD } = process.env;
    console.log(JSON.stringify({ file: BAKED_PROGRAM, cwd: process.cwd(), folder: __dirname, PWD, OLDPWD }));`;
  const reporter = (options) => bakeProgram(tree({ "package.json": "{}", "index.js": REPORT }), options);

  test.skipIf(isWindows).for(RUNTIMES)("%s: BAKED_PROGRAM is the real path", async ([, [command, ...flags]]) => {
    for (const name of ["app.cjs", "app.mjs", "app.js"]) {
      const { file } = await writeProgram(tree({ "package.json": "{}", "index.js": REPORT }), name);
      const options = alone({ env: { BAKED_PROGRAM: "of the parent" } });
      symlinkSync(file, join(options.cwd, name));
      expect(JSON.parse(await succeed(command, [...flags, name], options))).toMatchObject({ file, cwd: options.cwd });
    }
  });

  test.for(RUNTIMES)("%s: chdir enters the folder that was baked", async ([, [command, ...flags]]) => {
    const root = tree({ "package.json": "{}", "dist/index.js": REPORT });
    const { file } = await bakeProgram(join(root, "dist"), { chdir: true });
    const options = alone();
    const { folder, ...seen } = JSON.parse(await succeed(command, [...flags, file], options));
    expect(folder).toMatch(/dist$/);
    expect(seen).toEqual({ file, cwd: folder, PWD: folder, OLDPWD: options.cwd });
  });

  test("a child keeps its parent's file, and another program has its own, with the same cache", async () => {
    const other = await reporter();
    const root = tree({
      "package.json": "{}",
      "child.js": REPORT,
      "index.js": `const { execFileSync } = require("node:child_process");
        for (const script of ["child.js", process.argv[2]]) execFileSync(process.execPath, [script], { stdio: "inherit" });`,
    });
    const { file } = await bakeProgram(root, { chdir: true });
    const cwd = emptyFolder();
    const [child, second] = (await run(file, [other.file], { cwd, cache: "cache" })).trim().split("\n").map(JSON.parse);
    expect([child.file, second.file]).toEqual([file, other.file]);
    expect(second.folder.startsWith(join(cwd, "cache", "program-"))).toBe(true);
  });

  test("a program that is imported, or is a worker, leaves the directory alone", async () => {
    const { file } = await reporter({ chdir: true });
    const inHost = async (script) => {
      const options = alone({ env: { BAKED_PROGRAM: "of the host" } });
      const seen = JSON.parse(await succeed(process.execPath, ["-e", script, file], options));
      expect(seen.cwd).toBe(options.cwd);
      return seen.file;
    };
    expect(await inHost("require(process.argv[1])")).toBe("of the host");
    expect(await inHost("new worker_threads.Worker(process.argv[1], { execArgv: [] })")).toBe(file);
  });

  test("a program replaces its own file, and starts the new version", async () => {
    const next = await programOf('console.log("new")');
    const file = await programOf(`const { BAKED_PROGRAM } = process.env;
      require("node:fs").renameSync(process.argv[2], BAKED_PROGRAM);
      require("node:child_process").fork(BAKED_PROGRAM);`);
    expect(await run(file, [next])).toBe("new\n");
  });

  test("--check tells a build with chdir from one without", async () => {
    const root = tree({ "package.json": "{}", "index.js": REPORT });
    const { file } = await writeProgram(root, "app.cjs", ["--chdir"]);
    const check = async (...flags) =>
      (await exec(process.execPath, [COMMAND, root, "--as", "program", "-o", file, "--check", ...flags])).code;
    expect([await check("--chdir"), await check()]).toEqual([0, 1]);
  });
});
