// Each module is parsed alone. Where it hands a path to another script of its package, that script's text gives a hint.
import type { Node } from "@babel/types";
import { type PackageFile, pathOf } from "@baked/core/internal";
import type { PathUse } from "../read/locations.ts";
import type { PackageModule } from "../read/module.ts";
import { isScript } from "./file-kinds.ts";

const RELATIVE_IMPORT = /\b(?:require|import|from)\s*\(?\s*["'](\.\.?\/[^"'\n]*)["']/g;
const MOST_SCRIPTS = 8;

/** The specifier that a function was imported by. */
function originOf(callee: Node, { syntax, requests, imports }: PackageModule): string | undefined {
  let value = callee.type === "SequenceExpression" ? (callee.expressions.at(-1) as Node) : callee;
  while ("object" in value) value = value.object;
  const { start, end } = syntax.bindingOf(value)?.declaration ?? value;
  const isInside = (node: Node): boolean => Number(node.start) >= Number(start) && Number(node.end) <= Number(end);
  return (requests.find(({ call }) => isInside(call)) ?? imports.find(({ argument }) => isInside(argument)))?.specifier;
}

/** The text of the package's own script that gets a path, and of the first that it imports. Undefined for any other. */
export function ownReceiverOf({ call }: PathUse, module: PackageModule): string | undefined {
  const { disk, file } = module;
  const found = new Map<string, PackageFile>();
  const add = (specifier: string | undefined, from: PackageFile): void => {
    const script = specifier ? disk.resolve(specifier, from, "require") : undefined;
    if (script?.owner === file.owner && isScript(script.name) && found.size < MOST_SCRIPTS)
      found.set(pathOf(script), script);
  };
  add(call && originOf(call.callee, module), file);
  const texts: string[] = [];
  for (const script of found.values()) {
    const text = disk.read(script).toString();
    texts.push(text);
    for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) add(specifier, script);
  }
  return texts.length ? texts.join("\n") : undefined;
}
