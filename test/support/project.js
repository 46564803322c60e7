import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { cp } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { isWindows, isWine } from "./platform.js";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** Wine has no links, so there all packages lie at the top of the checkout. */
export const modulesOf = (workspace) => join(CHECKOUT, isWine ? "" : workspace, "node_modules");

export const installed = (path) => realpathSync(join(modulesOf("test"), path));

export const emptyFolder = () => mkdtempSync(join(process.env.BAKED_SCRATCH, "t"));

/** As a value in `writeTree`, a symbolic link. */
export const link = (target) => ({ linkTo: target });

/** For `writeTree`, a node_modules that links to these installed packages. Under Wine, they are found above a project. */
export const linksTo = (packages) =>
  Object.fromEntries(isWine ? [] : packages.map((name) => [`node_modules/${name}`, link(installed(name))]));

/** On Windows, a link to a directory is a junction, which needs no privilege. */
function writeLink(target, path) {
  const isJunction = isWindows && statSync(resolve(path, "..", target), { throwIfNoEntry: false })?.isDirectory();
  symlinkSync(target, path, isJunction ? "junction" : undefined);
}

export function writeTree(root, files) {
  for (const [name, contents] of Array.isArray(files) ? files : Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (contents.linkTo) writeLink(contents.linkTo, path);
    else if (!name.endsWith("/")) writeFileSync(path, contents);
  }
  return root;
}

export const tree = (files) => writeTree(emptyFolder(), files);

/** A project with `probe.js`, the plugin and `packages` in it. Its folder's name is full of glob characters. */
export function project(files, packages = []) {
  const parent = isWine ? mkdtempSync(join(CHECKOUT, "t")) : emptyFolder();
  return writeTree(join(parent, "My App (2) [x]"), {
    "package.json": '{ "name": "app", "type": "module" }',
    "probe.js": readFileSync(new URL("probe.js", import.meta.url)),
    ...linksTo(["unplugin-baked", ...packages]),
    ...files,
  });
}

export const sha256 = (data) => createHash("sha256").update(data).digest("hex");

export const filesIn = (root) =>
  readdirSync(root, { recursive: true })
    .filter((name) => statSync(join(root, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"));

/** What `probe.js` should show for a path on disk. */
export function onDisk(path) {
  if (!statSync(path).isDirectory()) return sha256(readFileSync(path));
  return Object.fromEntries(filesIn(path).map((name) => [name.normalize(), onDisk(join(path, name))]));
}

/** On Windows, npm and npx are batch files, which only a shell can start. Node can run the scripts behind them. */
function commandLine(command, args) {
  if (!isWindows || !/^np[mx]$/.test(command)) return [command, args];
  const folders = [dirname(process.env.npm_execpath ?? ""), join(process.execPath, "../node_modules/npm/bin")];
  const script = folders.map((folder) => join(folder, `${command}-cli.js`)).find(existsSync);
  if (!script) throw new Error(`${command} was not found beside ${process.execPath}. Start the tests with npm test.`);
  return [process.execPath, [script, ...args]];
}

/** Never rejects. The test runner's own variables are left out, as they would change what tools do. */
export function exec(command, args, { env, ...options } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|NODE_PATH|TEST$|npm_(?!config_(?:registry|cache|cafile|userconfig)))/.test(name),
  );
  return new Promise((done) => {
    const settings = {
      maxBuffer: 1 << 28,
      timeout: 170_000,
      env: { ...Object.fromEntries(inherited), NO_COLOR: "1", ...env },
      ...options,
    };
    execFile(...commandLine(command, args), settings, (error, stdout, stderr) =>
      done({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export async function succeed(command, args, options) {
  const { code, stdout, stderr } = await exec(command, args, options);
  if (code !== 0) throw new Error(`${command} ended with ${code}\n${stderr.slice(-4000)}\n${stdout.slice(-4000)}`);
  return stdout;
}

/** Runs a build's output in an empty folder, away from its sources and node_modules, and gives what it showed. */
export async function runOutput(outDir) {
  const cwd = emptyFolder();
  // Not cpSync, which crashes Node 22 on Windows if a path has an accent.
  await cp(outDir, cwd, { recursive: true });
  const entry = readdirSync(cwd).find((name) => /^main\.[cm]js$/.test(name));
  return JSON.parse(await succeed(process.execPath, [entry], { cwd }));
}
