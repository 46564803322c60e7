// A `require` that is passed to a function, or exported, is called where no host sees it for what it is.
import { posix } from "node:path";
import type { Node } from "@babel/types";
import { isRelative, packageNameOf } from "../package-files.ts";
import { isExported } from "../read/locations.ts";
import type { PackageModule } from "../read/module.ts";
import { findRequires } from "../read/requires.ts";
import { type Call, constantOf, isCall, isLiteral, usesOf } from "../read/values.ts";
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
function importersOf({ file, disk }: PackageModule): PackageModule[] {
  const stem = posix.basename(file.name).replace(/\.\w+$/, "");
  return filesIn(file.owner, "", disk)
    .filter(({ name }) => isScript(name) && !isIncidental(name) && name !== file.name)
    .filter((script) => disk.read(script).includes(`/${stem}`))
    .flatMap((script) => tryToRead(script, disk) ?? []);
}

/** Plans each call as one of `source`, where its string is a file of the package or one of its dependencies. */
function planCalls(source: Node, callers: PackageModule[], module: PackageModule, host: Abilities): Verdict[] {
  const { dependencies, optionalDependencies, peerDependencies } = module.file.owner.manifest;
  const declared = { ...dependencies, ...optionalDependencies, ...peerDependencies };
  const isMeant = (specifier: string, { callee }: Call): boolean =>
    isRelative(specifier) ||
    Object.hasOwn(declared, packageNameOf(specifier) ?? "") ||
    (callee.type === "Identifier" && /require/i.test(callee.name));
  return callers.flatMap((caller) =>
    lookalikesIn(caller).flatMap((call) => {
      const specifier = constantOf(call.arguments[0], caller.syntax) as string;
      const file =
        isMeant(specifier, call) && /\w/.test(specifier) && module.disk.resolve(specifier, module.file, "require");
      if (!file) return [];
      if (!/\.(?:[cm]?js|json|node)$/.test(file.name))
        return merge([
          { files: [file] },
          planKnown({ source, call, specifier, wants: "path", isPlain: false }, specifier, module, host),
        ]);
      return planKnown({ source, call, specifier, wants: "module", isPlain: false }, specifier, module, host);
    }),
  );
}

function planSource(source: Node, module: PackageModule, host: Abilities): Verdict[] {
  const { syntax } = module;
  const uses = usesOf(source, syntax);
  if (uses.some((use) => isExported(use, syntax))) {
    const importers = importersOf(module);
    if (importers.length) return planCalls(source, importers, module, host);
    return [
      { edits: [serve(source, module)], doubts: ["exports its `require`, and what that loads is not in the bundle"] },
    ];
  }
  const isArgument = (use: Node): boolean => {
    const call = syntax.parentOf(use);
    return isCall(call) && call.callee !== use;
  };
  return uses.some(isArgument) ? planCalls(source, [module], module, host) : [];
}

export const planHandedOn = (module: PackageModule, host: Abilities): Verdict[] =>
  [...findRequires(module.syntax), ...module.makers].flatMap((source) => planSource(source, module, host));
