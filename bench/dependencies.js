// The option `dependencies`: start-up beside the unbundled program, and what it adds to a build.
import assert from "node:assert/strict";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { PROGRAMS } from "../test/support/package-programs.js";
import { emptyFolder, project, succeed } from "../test/support/project.js";
import { paired } from "./measure.js";

const BUILD_SCRIPT = `const [host, option] = process.argv.slice(2);
  const plugins = [(await import("unplugin-baked/" + host)).default({ dependencies: option === "on", report: false })];
  if (host === "esbuild") {
    if (option === "idle") plugins.push({ name: "idle", setup: (build) => build.onLoad({ filter: /\\.[cm]?js$/ }, () => {}) });
    const settings = { entryPoints: ["main.js"], outfile: "out/main.cjs", bundle: true, minify: true, platform: "node" };
    const { metafile } = await (await import("esbuild")).build({ ...settings, logLevel: "error", plugins, metafile: option === "count" });
    if (metafile) console.log(Object.keys(metafile.inputs).length);
  } else if (host === "vite") {
    const build = { ssr: "main.js", minify: true };
    await (await import("vite")).build({ configFile: false, logLevel: "error", plugins, ssr: { noExternal: true }, build });
  } else {
    const config = { mode: "production", target: "node", entry: "./main.js", optimization: { minimize: false }, plugins };
    (await import("webpack")).default(config, (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); });
  }`;

/** A round of webpack takes as long as five of the others. */
const BUILD_ROUNDS = { esbuild: 15, vite: 15, webpack: 3 };

const projectWith = (main, packages) =>
  project({ "main.js": main, "build.js": BUILD_SCRIPT }, [...packages, "esbuild", "vite", "webpack"]);

async function timed(args, options) {
  const start = performance.now();
  const output = await succeed(process.execPath, args, options);
  return { ms: performance.now() - start, output };
}

async function measureStartUp(program) {
  const { source, also = [] } = PROGRAMS[program];
  const cwd = projectWith(source, [program, ...also]);
  await timed(["build.js", "esbuild", "on"], { cwd });
  const runBundle = (cache) => timed(["out/main.cjs"], { cwd, env: { BAKED_CACHE_DIR: cache } });
  const warmCache = emptyFolder();
  const { ms: once, output: expected } = await runBundle(warmCache);
  const starts = {
    unbundled: () => timed(["main.js"], { cwd }),
    first: () => runBundle(emptyFolder()),
    later: () => runBundle(warmCache),
  };
  const { unbundled, first, later } = await paired(once > 1000 ? 1 : 5, Object.keys(starts), async (start) => {
    const { ms, output } = await starts[start]();
    assert.equal(output, expected);
    return { ms };
  });
  const bytes = statSync(join(cwd, "out/main.cjs")).size;
  return { program, bytes, unbundledMs: unbundled.ms, firstMs: first.ms, laterMs: later.ms };
}

/** The first build with the option starts with an empty cache, and the others find what it left. */
async function measureBuilds() {
  const packages = ["express", "jsdom", "pdfkit", "sql.js", "css-tree", "hono"];
  const main = packages.map((name, i) => `import * as v${i} from "${name}"; globalThis.v${i} = v${i};\n`).join("");
  const cwd = projectWith(main, packages);
  const modules = Number((await timed(["build.js", "esbuild", "count"], { cwd })).output);
  const rows = [];
  for (const [host, rounds] of Object.entries(BUILD_ROUNDS)) {
    const build = async (option) => ({ ms: (await timed(["build.js", host, option], { cwd })).ms });
    rmSync(join(cwd, "node_modules/.cache"), { recursive: true, force: true });
    const first = await build("on");
    const { off, on, idle } = await paired(rounds, ["off", "on", ...(host === "esbuild" ? ["idle"] : [])], build);
    rows.push({ host, modules, offMs: off.ms, firstMs: first.ms, secondMs: on.ms, idleMs: idle?.ms });
  }
  return rows;
}

export async function measureDependencies() {
  const startUps = [];
  for (const program of Object.keys(PROGRAMS)) startUps.push(await measureStartUp(program));
  return { startUps, builds: await measureBuilds() };
}
