// A `require` that is passed to a function, or exported, is called where no host sees it for what it is.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import type { PackageFile } from "@baked/core/internal";
import { isRelative, packageNameOf } from "../package-files.ts";
import { isExported } from "../read/locations.ts";
import type { PackageModule } from "../read/module.ts";
import { findRequires } from "../read/requires.ts";
import { type Call, calleeName, constantOf, isCall, isLiteral, usesOf } from "../read/values.ts";
import type { Abilities } from "../target.ts";
import { filesIn } from "./addons.ts";
import { isIncidental, isScript } from "./file-kinds.ts";
import { merge, type Verdict } from "./plan.ts";
import { planKnown, serve } from "./requires.ts";
import { tryToRead } from "./scripts.ts";

/** The calls in a module that look like those of a `require`, but that it is not known to get. */
function lookalikesIn({ syntax, requests }: PackageModule): Call[] {
  const known = new Set<Node>(requests.map(({ call }) => call));
  return syntax.nodes
    .filter(isCall)
    .filter((call) => !known.has(call) && call.arguments.length === 1 && isLiteral(call.arguments[0]));
}

/** The other scripts of its package that seem to import the module. */
function importersOf({ file, disk }: PackageModule): PackageFile[] {
  const stem = posix.basename(file.name).replace(/\.\w+$/, "");
  return filesIn(file.owner, "", disk)
    .filter(({ name }) => isScript(name) && !isIncidental(name) && name !== file.name)
    .filter((script) => disk.read(script).includes(`/${stem}`));
}

/** Whether a call may well be of a `require`, by what it is called or by what it is given. */
function seemsToLoad(call: Call, specifier: string, caller: PackageModule): boolean {
  const name = calleeName(call, caller.syntax) ?? "";
  if (/require/i.test(name)) return true;
  const isDependency = Object.hasOwn(caller.file.owner.manifest.dependencies ?? {}, packageNameOf(specifier) ?? "");
  return (
    (call.callee.type === "Identifier" || /^(?:load|resolve)/.test(name)) && (isRelative(specifier) || isDependency)
  );
}

/** Plans a call as if it were of `source`. */
function planCall(source: Node, call: Call, caller: PackageModule, module: PackageModule, host: Abilities): Verdict {
  const specifier = constantOf(call.arguments[0], caller.syntax) ?? "";
  const isMeant = /\w/.test(specifier) && seemsToLoad(call, specifier, caller);
  const file = isMeant && module.disk.resolve(specifier, module.file, "require");
  if (!file) return {};
  const wants = /\.(?:[cm]?js|json|node)$/.test(file.name) ? "module" : "path";
  const verdict = planKnown({ source, call, specifier, wants, isPlain: false }, specifier, module, host);
  return wants === "path" ? merge([verdict, { files: [file] }]) : verdict;
}

const planCalls = (
  source: Node,
  caller: PackageModule | undefined,
  module: PackageModule,
  host: Abilities,
): Verdict[] => [
  { loadsUnseen: true },
  ...(caller ? lookalikesIn(caller).map((call) => planCall(source, call, caller, module, host)) : []),
];

function planSource(source: Node, module: PackageModule, host: Abilities): Verdict[] {
  const { syntax } = module;
  const uses = usesOf(source, syntax);
  if (uses.some((use) => isExported(use, syntax))) {
    const importers = importersOf(module);
    if (importers.length)
      return importers.flatMap((importer) => planCalls(source, tryToRead(importer, module.disk), module, host));
    return [
      { edits: [serve(source, module)], doubts: ["exports its `require`, and what that loads is not in the bundle"] },
    ];
  }
  const isArgument = (use: Node): boolean => {
    const call = syntax.parentOf(use);
    return isCall(call) && call.callee !== use;
  };
  return uses.some(isArgument) ? planCalls(source, module, module, host) : [];
}

export const planHandedOn = (module: PackageModule, host: Abilities): Verdict[] =>
  [...findRequires(module.syntax), ...module.makers].flatMap((source) => planSource(source, module, host));
