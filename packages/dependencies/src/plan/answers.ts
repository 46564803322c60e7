// What a module is told when it asks where it is, or what it is.
import type { Node } from "@babel/types";
import { isImportMeta, moduleReads, type Question } from "../read/locations.ts";
import { type PackageModule, trailOf } from "../read/module.ts";
import { findRequires } from "../read/requires.ts";
import { isShorthand, type Syntax } from "../read/syntax.ts";
import { memberName } from "../read/values.ts";
import { type Edit, editOf, merge, type Plan, type Service } from "./plan.ts";

const isTypeOf = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "typeof";

const text = (code: string): Service => ({ kind: "text", code });

/** Puts a call in the place of a name or an expression, in a way that its surroundings cannot misread. */
export function replace(node: Node, service: Service, syntax: Syntax): Edit {
  if (node.type === "Identifier" && isShorthand(node, syntax)) return editOf(node, service, [`${node.name}: `, ""]);
  let outer = syntax.parentOf(node);
  while (outer.type === "MemberExpression") outer = syntax.parentOf(outer);
  // `new` would take the call's brackets for its own.
  return editOf(
    node,
    service,
    outer.type === "NewExpression" && outer.callee.start === node.start ? ["(", ")"] : undefined,
  );
}

export function isESModule({ syntax, file }: PackageModule): boolean {
  if (syntax.hasModuleSyntax || /\.m[jt]s$/.test(file.name)) return true;
  const isCommonJs = ["require", "module", "exports"].some((name) => syntax.globalReads(name).length);
  return !isCommonJs && file.owner.manifest.type === "module" && !/\.c[jt]s$/.test(file.name);
}

/** As opposed to source or a build for bundlers, which Node meets as CommonJS, and which may count on `__dirname`. */
function isRunAsESModule(module: PackageModule): boolean {
  const { name, owner } = module.file;
  if (!isESModule(module)) return false;
  if (/\.m[jt]s$/.test(name) || owner.manifest.type === "module" || module.syntax.nodes.some(isImportMeta)) return true;
  return name.endsWith(".js") && !owner.manifest.module;
}

function answer({ node, asks }: Question, module: PackageModule): Edit[] {
  const { syntax } = module;
  const parent = syntax.parentOf(node);
  const name = node.type === "Identifier" && node.name;
  if (name && syntax.assignsGlobal(name)) return [];
  // Asking whether there is a place must not make a copy.
  if (isTypeOf(parent))
    return [editOf(parent, text(name && isRunAsESModule(module) ? `typeof globalThis.${name}` : '"string"'))];
  return [replace(node, asks === "meta" ? { kind: asks, needsHost: true } : { kind: asks }, syntax)];
}

/** A module that assigns to `__dirname` gets a variable of that name, which starts with the answer. */
function declareAssigned({ syntax }: PackageModule): Edit[] {
  const at = { start: syntax.bodyStart, end: syntax.bodyStart };
  return (["dirname", "filename"] as const)
    .filter((kind) => syntax.assignsGlobal(`__${kind}`))
    .map((kind) => ({ ...at, service: { kind }, around: [`;var __${kind} = `, ";"] }));
}

/** Emscripten's glue may be run with `module` set to undefined, yet Rollup and webpack fold its type to "object". */
function keepTypeOfModule({ syntax }: PackageModule): Edit[] {
  const reads = syntax.assignsGlobal("module") ? syntax.globalReads("module") : [];
  return reads.filter((node) => isTypeOf(syntax.parentOf(node))).map((node) => editOf(node, text("[module][0]")));
}

/** Each `require.main === module`, and its opposite. */
function denyBeingMain({ syntax }: PackageModule): Edit[] {
  const modules = new Set<Node>(syntax.globalReads("module"));
  return findRequires(syntax)
    .map(syntax.parentOf)
    .filter((member) => memberName(member) === "main")
    .map(syntax.parentOf)
    .flatMap((test) =>
      test.type === "BinaryExpression" &&
      /^[!=]==?$/.test(test.operator) &&
      [test.left, test.right].some((side) => modules.has(side))
        ? editOf(test, text(String(test.operator.startsWith("!"))))
        : [],
    );
}

const metaReads = (property: string, syntax: Syntax): Node[] =>
  syntax.nodes.filter((node) => isImportMeta(node) && memberName(syntax.parentOf(node)) === property);

/** A module that takes itself for the program would run its command. */
function tellItIsImported(module: PackageModule): Edit[] {
  const { syntax } = module;
  const mains = metaReads("main", syntax).map(syntax.parentOf);
  return [
    ...mains.map((node) => replace(node, { kind: "main" }, syntax)),
    ...moduleReads("parent", syntax).map((node) => replace(node, { kind: "parent" }, syntax)),
    ...denyBeingMain(module),
  ];
}

/** An entry that compares its own path with the program's must be given the bundle's, as the host does. */
function asksIfItIsTheProgram(question: Question, module: PackageModule): boolean {
  const { steps, uses } = trailOf(question, module);
  const compares = steps.some(({ output, to }) => output.type === "BinaryExpression" && !to.length);
  const staysWhole = [...steps.flatMap(({ to }) => to), ...uses.map(({ path }) => path)].every(
    (path) => path === module.path,
  );
  return staysWhole && (compares || question.asks === "meta");
}

export function planAnswers(module: PackageModule, isEntry: boolean): Edit[] {
  const questions = module.questions.filter((question) => !isEntry || !asksIfItIsTheProgram(question, module));
  return [
    ...declareAssigned(module),
    ...questions.flatMap((question) => answer(question, module)),
    ...(isEntry ? [] : tellItIsImported(module)),
    // Code tests for this function before it calls it.
    ...metaReads("resolve", module.syntax).map((meta) =>
      replace(meta, { kind: "meta", needsHost: true }, module.syntax),
    ),
    ...keepTypeOfModule(module),
  ];
}

/** A CommonJS module gets its answers through `require`, so it can have none if that name means something else in it. */
export function unlessRequireIsHidden(plan: Plan, module: PackageModule): Plan {
  const edits = plan.edits.filter(({ service }) => service.kind === "text");
  if (edits.length === plan.edits.length || isESModule(module) || !module.syntax.declaresAtTop("require")) return plan;
  return merge([{ edits, doubts: ["declares a `require` of its own, so any file that it reads is not baked"] }]);
}
