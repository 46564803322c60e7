// A second path to a package or a file, which must lead to the same instance of each module.
import { builtin } from "../builtin.ts";
import type { LinkEntry, ProgramTable } from "./format.ts";
import { NO_PACKAGES, TOP } from "./names.ts";

const ES_SYNTAX = /^\s*(?:import\s*[\w{*"']|export\s)/m;
const DEFAULT_EXPORT = /\bexport\s+default\b|\bas\s+default\b|\bexport\s*\{[^}]*\bdefault\s*[,}]/;

function typeAt(directory: string): string | undefined {
  const { existsSync, readFileSync } = builtin("fs");
  const { dirname, join } = builtin("path");
  const manifest = join(directory, "package.json");
  // The copy has one at its top.
  if (!existsSync(manifest)) return typeAt(dirname(directory));
  return /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, "utf8"))?.[1];
}

/** A script that stands for another. Any other file is simply copied. */
function writeStandIn(path: string, target: string): void {
  const { copyFileSync, mkdirSync, readFileSync, writeFileSync } = builtin("fs");
  const { dirname, relative, sep } = builtin("path");
  mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
  const kind = /\.([cm]?)js$/.exec(target)?.[1];
  if (kind === undefined) {
    copyFileSync(target, path);
    return;
  }
  const source = readFileSync(target, "utf8");
  const type = { c: "commonjs", m: "module" }[kind] ?? typeAt(dirname(target));
  const way = `./${relative(dirname(path), target).split(sep).join("/")}`;
  const url = JSON.stringify(way.replace(/[%#?]/g, encodeURIComponent));
  // Through the namespace, which cannot fail if the words were only in a string.
  const forwardsDefault = DEFAULT_EXPORT.test(source)
    ? `import * as all from ${url};\nexport default all.default;\n`
    : "";
  const isModule = type ? type === "module" : ES_SYNTAX.test(source);
  writeFileSync(
    path,
    isModule ? `export * from ${url};\n${forwardsDefault}` : `module.exports = require(${JSON.stringify(way)});\n`,
  );
}

export function tryToLink(path: string, target: string, type: "junction" | "file"): boolean {
  const { lstatSync, mkdirSync, rmSync, symlinkSync } = builtin("fs");
  mkdirSync(builtin("path").dirname(path), { recursive: true, mode: 0o755 });
  try {
    symlinkSync(target, path, globalThis.process.platform === "win32" ? type : undefined);
  } catch {
    // What is there now tells whether another process made it, or this disk has no links.
  }
  // Wine reports success for a link that it did not make.
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  rmSync(path, { recursive: true, force: true });
  return false;
}

/**
 * @param top Where the files lie now.
 * @param finalTop Where they will lie, which a junction has to name.
 */
function makeLink([key, targetKey]: LinkEntry, { files }: ProgramTable, top: string, finalTop: string): void {
  const { dirname, join, relative } = builtin("path");
  const [path, target] = [join(top, key), join(top, targetKey)];
  const isFile = builtin("fs").statSync(target).isFile();
  const isJunction = !isFile && globalThis.process.platform === "win32";
  const way = isJunction ? join(finalTop, targetKey) : relative(dirname(path), target) || ".";
  if (tryToLink(path, way, isFile ? "file" : "junction")) return;
  const prefix = targetKey && `${targetKey}/`;
  const names = files.filter(([name]) => name.startsWith(prefix)).map(([name]) => name.slice(prefix.length));
  for (const name of isFile ? [""] : names.filter((name) => !name.startsWith("node_modules/")))
    writeStandIn(join(path, name), join(target, name));
}

/** Makes those that are missing. `folder` is the copy, or a draft of it. */
export function makeLinksAndDirectories(table: ProgramTable, folder: string, copy: string): void {
  const { existsSync, mkdirSync, rmSync } = builtin("fs");
  const { join } = builtin("path");
  const top = join(folder, TOP);
  for (const key of [...table.emptyDirectories, `../${NO_PACKAGES}`])
    mkdirSync(join(top, key), { recursive: true, mode: 0o755 });
  for (const link of table.links.filter(([key]) => !existsSync(join(top, key)))) {
    // A junction still names the old place of a cache that was moved.
    rmSync(join(top, link[0]), { force: true });
    makeLink(link, table, top, join(copy, TOP));
  }
}
