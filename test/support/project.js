import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

export const installed = (path) => realpathSync(join(CHECKOUT, "test/node_modules", path));

export const emptyFolder = () => mkdtempSync(join(process.env.BAKED_SCRATCH, "t"));

/** As a value in `writeTree`, a symbolic link. */
export const link = (target) => ({ linkTo: target });

/** For `writeTree`, a node_modules that links to these installed packages. */
export const linksTo = (packages) =>
  Object.fromEntries(packages.map((name) => [`node_modules/${name}`, link(installed(name))]));

export function writeTree(root, files) {
  for (const [name, contents] of Array.isArray(files) ? files : Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (contents.linkTo) symlinkSync(contents.linkTo, path);
    else if (!name.endsWith("/")) writeFileSync(path, contents);
  }
  return root;
}

export const tree = (files) => writeTree(emptyFolder(), files);

/** A project with `probe.js`, the plugin and `packages` in it. Its folder's name is full of glob characters. */
export function project(files, packages = []) {
  return writeTree(join(emptyFolder(), "My App (2) [x]"), {
    "package.json": '{ "name": "app", "type": "module" }',
    "probe.js": readFileSync(new URL("probe.js", import.meta.url)),
    ...linksTo(["unplugin-baked", ...packages]),
    ...files,
  });
}

export const sha256 = (data) => createHash("sha256").update(data).digest("hex");

export const filesIn = (root) =>
  readdirSync(root, { recursive: true }).filter((name) => statSync(join(root, name)).isFile());

/** What `probe.js` should show for a path on disk. */
export function onDisk(path) {
  if (!statSync(path).isDirectory()) return sha256(readFileSync(path));
  return Object.fromEntries(filesIn(path).map((name) => [name.normalize(), onDisk(join(path, name))]));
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
    execFile(command, args, settings, (error, stdout, stderr) =>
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
  cpSync(outDir, cwd, { recursive: true });
  const entry = readdirSync(cwd).find((name) => /^main\.[cm]js$/.test(name));
  return JSON.parse(await succeed(process.execPath, [entry], { cwd }));
}
