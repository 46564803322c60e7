// A path that leaves its package means the app's folder, or another package. It must not lead on into the cache.
import { join, posix } from "node:path";
import type { Node } from "@babel/types";
import { isAtOrBelow, pathOf } from "@baked/core/internal";
import type { PathUse, Step, Trail } from "../read/locations.ts";
import { fileFor, type PackageModule, rootKeyAt } from "../read/module.ts";
import { memberName, UNKNOWN } from "../read/values.ts";
import { wholePackage } from "./addons.ts";
import { isData } from "./file-kinds.ts";
import { type Edit, editOf, type Verdict } from "./plan.ts";
import { ownReceiverOf } from "./receivers.ts";

const CUTS_TEXT = /\.(?:split|(?:lastI|i)ndexOf|search|match|replace)\(/;
const NAMES_INSTALL_FOLDER = /["'`/]\\*node_modules/;

/** Code finds the app's folder by cutting its own path at `node_modules`. */
const cutsAtInstall = (code: string): boolean => NAMES_INSTALL_FOLDER.test(code) && CUTS_TEXT.test(code);

/** A call around a link of an optional chain, or around a template's strings, would change what the code does. */
const canWrap = (node: Node, { syntax }: PackageModule): boolean =>
  !node.type.startsWith("Optional") && syntax.parentOf(node).type !== "TaggedTemplateExpression";

/** The brackets of `(a, b)` are no part of it, so a call around it would get two arguments. */
const wrap = (node: Node, kind: "toInstall" | "toCopy"): Edit =>
  node.type === "SequenceExpression" ? wrap(node.expressions.at(-1) as Node, kind) : editOf(node, { kind });

/** Moves the path to beside the bundle before the step, and after it into the copy of any package that it has reached. */
function cross({ input, from, output, to }: Step, module: PackageModule): Edit[] {
  const start = rootKeyAt(from, module);
  if (to.every((path) => start && rootKeyAt(path, module) === start) || "object" in output) return [];
  if (!canWrap(input, module) || !canWrap(output, module)) return [];
  return [...(start ? [wrap(input, "toInstall")] : []), wrap(output, "toCopy")];
}

/** The expressions whose methods take a path apart as text. */
function cutPaths({ steps, uses }: Trail, module: PackageModule): Node[] {
  if (!cutsAtInstall(module.code)) return [];
  const isMethodOf = (node: Node): boolean => "object" in module.syntax.parentOf(node);
  const cuts = uses.filter(({ fate }) => fate === "cut").map(({ holder }) => holder);
  // Positions that are found in one spelling of a path are of no use in another.
  const measures = steps.filter(
    ({ output, to }) => !to.length && /^(?:last)?[iI]ndexOf$/.test(memberName(output) ?? ""),
  );
  return [...cuts, ...measures.map(({ input }) => input)].filter((node) => isMethodOf(node) && canWrap(node, module));
}

/** Whether a package of nothing but code hands its folder to a script of its own that looks for the app. */
export function looksForApp(use: PathUse, module: PackageModule): boolean {
  if (!`${module.path}/`.startsWith(use.path.replace(/\/?$/, "/")) || module.syntax.parentOf(use.holder) !== use.call)
    return false;
  const { file, disk } = module;
  return (
    cutsAtInstall(ownReceiverOf(use, module) ?? "") && !wholePackage(file.owner, disk).some(({ name }) => isData(name))
  );
}

/** Where a path lies on this machine, as far as it is known. */
export function realPathOf(path: string, module: PackageModule): string {
  const fixed = path.includes(UNKNOWN) ? path.split(UNKNOWN)[0].replace(/[^/]*$/, "") : path;
  return join(pathOf(module.file), posix.relative(module.path, fixed));
}

/** For a message: from the package's root. */
export const shown = (path: string, { path: own, file }: PackageModule): string =>
  posix.relative(own.slice(0, -file.name.length), path).replaceAll(UNKNOWN, "*");

function describe(use: PathUse, module: PackageModule): Verdict {
  const real = realPathOf(use.path, module);
  if (isAtOrBelow(module.file.owner.root, real)) return {};
  const deed = `uses ${shown(use.path, module)}, which is outside the package and is not baked`;
  return module.disk.kindOf(real) === "none" ? { remarks: [deed] } : { doubts: [deed] };
}

/** @param appFinders The uses for which `looksForApp` holds. */
export function planOutside(trail: Trail, appFinders: PathUse[], module: PackageModule): Verdict[] {
  const isInside = ({ path }: PathUse): boolean => fileFor(path, module) !== undefined;
  // A search that climbs from inside the package is content with what it finds.
  const searches = new Set(trail.uses.filter(isInside).map(({ maker }) => maker));
  const installed = [...cutPaths(trail, module), ...appFinders.map(({ holder }) => holder)];
  return [
    { edits: trail.steps.flatMap((step) => cross(step, module)) },
    { edits: installed.map((node) => wrap(node, "toInstall")) },
    ...trail.uses.filter((use) => !isInside(use) && !searches.has(use.maker)).map((use) => describe(use, module)),
  ];
}
