// The names that the entry exports, which the program's file has to spell out for an importer to see them.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { findPackage, readManifest } from "@baked/core/internal";
import * as commonJsLexer from "cjs-module-lexer";
import * as moduleLexer from "es-module-lexer";
import { type Manifest, manifestFolderOf } from "./project.ts";
import { isRelative, type Loader, mapImport, resolveFile, resolveInPackage, splitSpecifier } from "./resolve.ts";

export interface EntryExports {
  isModule: boolean;
  /** Sorted. Those of CommonJS are the ones that Node can find without running it. */
  names: string[];
}

interface OwnExports extends EntryExports {
  /** The specifiers whose names it passes on. */
  stars: string[];
}

function declaredType(path: string): string | undefined {
  const byName = { c: "commonjs", m: "module" }[/\.([cm])[jt]s$/.exec(path)?.[1] ?? ""];
  const scope = manifestFolderOf(dirname(path));
  return byName ?? (scope && readManifest<Manifest>(scope)?.type);
}

function readExports(path: string): OwnExports {
  const type = declaredType(path);
  const source = readFileSync(path, "utf8");
  try {
    const [, exports, , hasModuleSyntax] = type === "commonjs" ? [[], [], false, false] : moduleLexer.parse(source);
    if (type !== "module" && !hasModuleSyntax) {
      const { exports: names, reexports: stars } = commonJsLexer.parse(source);
      return { isModule: false, names, stars };
    }
    const values = exports.filter(({ typeOnly }) => !typeOnly);
    return {
      isModule: true,
      names: values.flatMap((each) => (each.type === "reexport-all" ? [] : each.name)),
      stars: values.flatMap((each) => (each.type === "reexport-all" ? each.from : [])),
    };
  } catch {
    // The platform will say what is wrong with it, or can run what the lexers cannot read.
    return { isModule: type === "module", names: [], stars: [] };
  }
}

function resolveStar(written: string, importer: string, loader: Loader): string | undefined {
  const mapped = written.startsWith("#") && mapImport(written, dirname(importer), loader);
  const [specifier, from] = mapped || [written, dirname(importer)];
  if (isRelative(specifier)) return resolveFile(resolve(from, specifier));
  const [name, subpath = "."] = splitSpecifier(specifier) ?? [];
  const root = name && findPackage(name, from);
  return root && resolveInPackage(root, readManifest<Manifest>(root) ?? {}, subpath, loader);
}

export async function findExports(entry: string): Promise<EntryExports> {
  await Promise.all([moduleLexer.init(), commonJsLexer.init()]);
  const paths = new Set([entry]);
  const names = new Set<string>();
  let isModule = false;
  for (const path of paths) {
    const own = readExports(path);
    if (path === entry) ({ isModule } = own);
    for (const name of own.names) if (name !== "default" || (path === entry && isModule)) names.add(name);
    for (const star of own.stars) paths.add(resolveStar(star, path, own.isModule ? "import" : "require") ?? entry);
  }
  return { isModule, names: [...names].sort() };
}
