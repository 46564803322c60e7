import { existsSync, readdirSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bake } from "unplugin-baked/core";
import { CHECKOUT, emptyFolder, exec, succeed, tree } from "../support/project.js";

export const COMMAND = join(CHECKOUT, "dist/cli.js");

export const manifest = (fields) => JSON.stringify(fields);

/** For `writeTree`: a package at `folder`, whose index.js exports a new object. */
export function packageAt(folder, fields = {}, files = {}) {
  const name = basename(folder);
  const all = { "package.json": manifest({ name, ...fields }), "index.js": `exports.name = "${name}";`, ...files };
  return Object.fromEntries(Object.entries(all).map(([file, contents]) => [`${folder}/${file}`, contents]));
}

/** Gives what `bake` does, and `file`, which lies alone in a new folder. */
export async function bakeProgram(folder, options = {}) {
  const result = await bake(folder, { as: "program", ...options });
  const file = join(emptyFolder(), "app.cjs");
  writeFileSync(file, result.code);
  return { ...result, file, names: result.stats.files.map(({ path }) => path) };
}

/** The same through the command, which can write any kind of file. */
export async function writeProgram(folder, name, flags = []) {
  const file = join(emptyFolder(), name);
  const { code, stderr } = await exec(process.execPath, [COMMAND, folder, "--as", "program", "-o", file, ...flags]);
  if (code !== 0) throw new Error(stderr);
  return { file, report: stderr };
}

/** So that a path into the sources, had one got into the file, leads nowhere. */
export const hide = (folder) => renameSync(folder, `${folder}-hidden`);

/** Deno and Bun fetch a package that they cannot find. No port can be 0, so they get nowhere. */
const OFFLINE = {
  NPM_CONFIG_REGISTRY: "http://127.0.0.1:0/",
  npm_config_registry: "http://127.0.0.1:0/",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

/** With an empty cache and no data, unless they are given. */
export const alone = ({ cache = emptyFolder(), data = emptyFolder(), cwd = emptyFolder(), env } = {}) => ({
  cwd,
  env: {
    BAKED_CACHE_DIR: cache,
    BAKED_DATA_DIR: data,
    DENO_DIR: join(process.env.BAKED_SCRATCH, "deno"),
    ...OFFLINE,
    ...env,
  },
});

/** As a user has it: no variable of ours, and a home that is empty unless one is given. */
export function asUser({ home = emptyFolder(), cwd, env } = {}) {
  const unset = ["BAKED_CACHE_DIR", "BAKED_DATA_DIR", "XDG_CACHE_HOME", "XDG_DATA_HOME", "LOCALAPPDATA"];
  const cleared = Object.fromEntries(unset.map((name) => [name, undefined]));
  return alone({ cwd, env: { ...cleared, HOME: home, USERPROFILE: home, ...env } });
}

/** For `env`: a script that runs before the program does. */
export const preloading = (script) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(tree({ "a.cjs": script }), "a.cjs"))}`,
});

/** Makes a copy look as if it was last used so long ago. */
export function makeIdle(copy, days = 31) {
  const time = Date.now() / 1000 - days * 86_400;
  utimesSync(copy, time, time);
}

export const run = (file, args = [], options = {}) => succeed(process.execPath, [file, ...args], alone(options));

export const copiesIn = (cache) =>
  (existsSync(cache) ? readdirSync(cache) : [])
    .filter((name) => name.startsWith("program-"))
    .map((name) => join(cache, name));
