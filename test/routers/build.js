// Builds a folder of sites/ with its framework's own command, which knows nothing of the plugin.
import { cpSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { link, succeed, tree } from "../support/project.js";
import { findDoxygen, findNewestNode } from "../support/runtimes.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><circle cx="8" cy="8" r="8"/></svg>';

const PACKAGES = Object.keys(JSON.parse(readFileSync(here("package.json"))).devDependencies);

/** Its node_modules is a folder of its own, since tools keep their caches there. */
function copyOf(source, files) {
  const root = tree({
    "package.json": '{ "type": "module" }',
    ...Object.fromEntries(
      PACKAGES.map((name) => [`node_modules/${name}`, link(realpathSync(here(`node_modules/${name}`)))]),
    ),
    ...files,
  });
  cpSync(here(`sites/${source}`), root, { recursive: true });
  return root;
}

/** Gives `program`, without which the site cannot be built, and `build(base)`, which gives the built folder. */
function byCommand({ source, files, command, output }) {
  const program = findNewestNode();
  async function build(base) {
    const cwd = copyOf(source, files(base));
    const [script, ...args] = command(base);
    const env = { SITE_BASE: base, NEXT_TELEMETRY_DISABLED: "1" };
    await succeed(program, [`node_modules/${script}`, ...args], { cwd, env, timeout: 400_000 });
    return join(cwd, output);
  }
  return { program, build };
}

export const byVite = (source, entry, head = () => "") =>
  byCommand({
    source,
    files: (base) => ({
      "public/logo.svg": LOGO,
      "index.html": `<!doctype html><html lang="en"><head><meta charset="utf-8">${head(base)}<title>Site</title>
        <link rel="icon" href="/logo.svg"></head>
        <body><div id="app"></div><script type="module" src="/${entry}"></script></body></html>`,
    }),
    command: (base) => ["vite/bin/vite.js", "build", "--base", base],
    output: "dist",
  });

/** Its config reads the base from SITE_BASE. */
export const byFramework = (source, script, output, publicFolder = "public") =>
  byCommand({
    source,
    files: () => ({ [`${publicFolder}/logo.svg`]: LOGO }),
    command: () => [script, "build"],
    output,
  });

export function byDoxygen() {
  const program = findDoxygen();
  async function build() {
    const cwd = tree({});
    cpSync(here("sites/doxygen"), cwd, { recursive: true });
    await succeed(program, [], { cwd });
    return join(cwd, "html");
  }
  return { program, build };
}
