// A `require` that is passed to a function, or exported, is called where no host sees it for what it is.
import { isBuiltin } from "node:module";
import type { Node } from "@babel/types";
import { isRelative, packageNameOf } from "../package-files.ts";
import { follow } from "../read/exports.ts";
import { isExported } from "../read/locations.ts";
import { excerptOf, type PackageModule, stringsOf } from "../read/module.ts";
import { callsOf, findRequires, type Request, usesOfResolve } from "../read/requires.ts";
import { ancestorsOf, isFunction } from "../read/syntax.ts";
import {
  type Call,
  calleeName,
  constantOf,
  isCall,
  isInTry,
  isLiteral,
  spellingsOf,
  UNKNOWN,
  usesOf,
} from "../read/values.ts";
import type { Abilities } from "../target.ts";
import { type Borrower, reachOf } from "./borrowers.ts";
import { namedByApp } from "./computed.ts";
import { merge, type Verdict } from "./plan.ts";
import { planKnown, serve } from "./requires.ts";

/** A `require`, and the module that has it first. Names are resolved from there, whoever calls it. */
interface Lender {
  source: Node;
  module: PackageModule;
  host: Abilities;
}

/** The calls in a module that look like those of a `require`, but that it is not known to get. */
function lookalikesIn({ syntax, requests }: PackageModule): Call[] {
  const known = new Set<Node>(requests.map(({ call }) => call));
  return syntax.nodes
    .filter(isCall)
    .filter((call) => !known.has(call) && call.arguments.length === 1 && isLiteral(call.arguments[0]));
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

function planName(call: Call, specifier: string, wants: Request["wants"], lender: Lender): Verdict {
  const { source, module, host } = lender;
  const file = !isBuiltin(specifier) && module.disk.resolve(specifier, module.file, "require");
  if (!file) return {};
  const wanted = /\.(?:[cm]?js|json|node)$/.test(file.name) ? wants : "path";
  const verdict = planKnown({ source, call, specifier, wants: wanted, isPlain: false }, specifier, module, host);
  return wanted === "path" ? merge([verdict, { files: [file] }]) : verdict;
}

/** For where the `require` cannot be followed. `known` are the calls that it was followed to. */
function planLookalikes(caller: PackageModule, lender: Lender, known: Call[] = []): Verdict[] {
  return lookalikesIn(caller).flatMap((call) => {
    const specifier = constantOf(call.arguments[0], caller.syntax) ?? "";
    const isMeant = /\w/.test(specifier) && !known.includes(call) && seemsToLoad(call, specifier, caller);
    return isMeant ? planName(call, specifier, "module", lender) : [];
  });
}

/** A call in another module that is known to be of the `require`. */
function planBorrowed(call: Call, wants: Request["wants"], caller: PackageModule, lender: Lender): Verdict[] {
  const spellings = spellingsOf(call.arguments[0], caller.syntax);
  if (!spellings.some((spelling) => spelling.includes(UNKNOWN)))
    return spellings.map((specifier) => planName(call, specifier, wants, lender));
  const { disk, file } = lender.module;
  const namesOwnFile = (text: string): boolean =>
    isRelative(text) && /\w/.test(text) && !text.includes(UNKNOWN) && Boolean(disk.resolve(text, file, "require"));
  const isPackagesChoice = spellings.some((spelling) => /\w/.test(spelling)) || stringsOf(caller).some(namesOwnFile);
  const deed = `lends its \`require\` to ${caller.file.name}, which loads a module by a computed name, in ${excerptOf(call, caller)}`;
  return [isPackagesChoice ? { doubts: [deed] } : namedByApp()];
}

function planBorrower({ module: caller, uses }: Borrower, lender: Lender): Verdict[] {
  const { syntax } = caller;
  const loads = callsOf(uses, syntax);
  const resolves = callsOf(
    uses.flatMap((use) => usesOfResolve(use, syntax)),
    syntax,
  );
  return [
    ...loads.flatMap((call) => planBorrowed(call, "module", caller, lender)),
    ...resolves.flatMap((call) => planBorrowed(call, "path", caller, lender)),
    ...planLookalikes(caller, lender, [...loads, ...resolves]),
  ];
}

function planSource(lender: Lender): Verdict[] {
  const { source, module } = lender;
  const { syntax } = module;
  const uses = usesOf(source, syntax);
  const { exported } = follow(source, [], syntax);
  if (exported.length || uses.some((use) => isExported(use, syntax))) {
    const { borrowers, isPublic } = reachOf(module, exported.length ? exported : [[]]);
    const lent = borrowers.flatMap((borrower) => [{ loadsUnseen: true }, ...planBorrower(borrower, lender)]);
    if (borrowers.length && !isPublic) return lent;
    const doubts = ["exports its `require`, and what that loads is not in the bundle"];
    return [...lent, { edits: [serve(source, module)], doubts }];
  }
  const isArgument = (use: Node): boolean => {
    const call = syntax.parentOf(use);
    return isCall(call) && call.callee !== use;
  };
  return uses.some(isArgument) ? [{ loadsUnseen: true }, ...planLookalikes(module, lender)] : [];
}

/** The function that passes its first argument to this request, as `(name) => require(name)` does. */
function wrapperOf({ call }: Request, { syntax }: PackageModule): Node | undefined {
  const wrapper = [...ancestorsOf(call, syntax)].find(isFunction);
  const name = syntax.bindingOf(call.arguments[0]);
  const parameter = wrapper && "params" in wrapper && wrapper.params[0];
  return name?.values.length === 1 && parameter && syntax.bindingOf(parameter) === name ? wrapper : undefined;
}

/** What is loaded in a `try`, here or by the caller, is optional, and is kept from bundlers on purpose. */
function planWrapped(request: Request, module: PackageModule, host: Abilities): Verdict[] {
  const wrapper = request.wants === "module" && !isInTry(request.call, module.syntax) && wrapperOf(request, module);
  const exported = wrapper ? follow(wrapper, [], module.syntax).exported : [];
  if (!exported.length) return [];
  return reachOf(module, exported).borrowers.flatMap(({ module: { syntax }, uses }) =>
    callsOf(uses, syntax).flatMap((call) => {
      const specifier = !isInTry(call, syntax) && constantOf(call.arguments[0], syntax);
      return specifier ? planName(call, specifier, "module", { source: request.source, module, host }) : [];
    }),
  );
}

export const planHandedOn = (module: PackageModule, host: Abilities): Verdict[] => [
  ...[...findRequires(module.syntax), ...module.makers].flatMap((source) => planSource({ source, module, host })),
  ...module.requests.flatMap((request) => planWrapped(request, module, host)),
];
