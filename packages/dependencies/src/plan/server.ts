import type { Node } from "@babel/types";
import { keyOf } from "../package-files.ts";
import type { Question } from "../read/locations.ts";
import type { PackageModule } from "../read/module.ts";
import { makesRequire } from "../read/requires.ts";
import { isShorthand, type Syntax } from "../read/syntax.ts";
import { assetOf, findURLs } from "./browser.ts";
import { chooseFiles, withWhatAddonsNeed } from "./choose.ts";
import { type Edit, emptyPlan, type Plan } from "./plan.ts";
import { planRequests } from "./requires.ts";
import { withImports } from "./scripts.ts";

const isTypeOf = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "typeof";

function answer({ node, asks }: Question, syntax: Syntax): Edit {
  const parent = syntax.parentOf(node);
  // Asking whether there is a place must not make a copy.
  if (isTypeOf(parent)) return { node: parent, service: { kind: "text", code: '"string"' } };
  return { node, service: { kind: asks }, wrap: (code) => (isShorthand(node, syntax) ? `__${asks}: ${code}` : code) };
}

/** Emscripten's glue may be run with `module` set to undefined, yet Rollup and webpack fold its type to "object". */
function keepTypeOfModule(syntax: Syntax): Edit[] {
  const isReassigned = syntax.nodes.some(
    (node) =>
      node.type === "AssignmentExpression" &&
      node.left.type === "Identifier" &&
      node.left.name === "module" &&
      !syntax.bindingOf(node.left),
  );
  const tested = isReassigned ? syntax.globalReads("module").filter((node) => isTypeOf(syntax.parentOf(node))) : [];
  return tested.map((node) => ({ node, service: { kind: "text", code: "[module][0]" } }));
}

export function planForServer(module: PackageModule): Plan {
  const { packages, syntax } = module;
  const plan = emptyPlan();
  const uses = planRequests(module, plan);
  if (uses.some(({ call }) => makesRequire(call, syntax)))
    plan.doubts.push("makes a `require` for another folder than its own");

  const { files, scripts, missing } = chooseFiles(uses, module);
  plan.files.push(...files);
  for (const script of new Map(scripts.map((each) => [keyOf(each), each])).values()) {
    const needed = withImports([script], packages);
    if (needed) plan.files.push(...needed);
    else plan.doubts.push(`may start ${script.name} as a worker or a process, where it cannot import other packages`);
  }
  plan.files = withWhatAddonsNeed([...new Map(plan.files.map((file) => [keyOf(file), file])).values()], packages);
  // Packages often try several places.
  if (!plan.files.length) plan.missing.push(...missing);

  // Rollup does not say where a bundle will run, and an edge runtime has no disk.
  for (const node of findURLs(module)) {
    const file = assetOf(node, module);
    if (file && files.some((each) => keyOf(each) === keyOf(file)))
      plan.edits.push({ node, service: { kind: "assetURL", file }, wrap: (code) => `new URL(${code})` });
  }
  plan.edits.push(
    ...module.makers.map((node): Edit => ({ node, service: { kind: "requireOutside" } })),
    ...module.questions.map((question) => answer(question, syntax)),
    ...keepTypeOfModule(syntax),
  );
  return plan;
}
