import { posix } from "node:path";
import type { Node } from "@babel/types";
import { isFile, type PackageFile, pathOf } from "@baked/core/internal";
import { resolveReference } from "../read/locations.ts";
import { fileFor, filesMatching, type PackageModule } from "../read/module.ts";
import { isShorthand } from "../read/syntax.ts";
import { type Call, calleeName, constantOf, isCall, spellingsOf, UNKNOWN, usesOf } from "../read/values.ts";
import type { Target } from "../target.ts";
import { isScript } from "./file-kinds.ts";
import { type Edit, emptyPlan, type Plan } from "./plan.ts";

/** Each `new URL(…, import.meta.url)`. */
export function findURLs({ questions, syntax }: PackageModule): Call[] {
  const isBaseOfURL = (call: Node, base: Node): call is Call =>
    isCall(call) && call.arguments[1] === base && calleeName(call, syntax) === "URL";
  return questions
    .flatMap(({ node, asks }) => (asks === "url" ? usesOf(node, syntax) : []))
    .flatMap((base) => [syntax.parentOf(base)].filter((call) => isBaseOfURL(call, base)));
}

/** The file that a `new URL` names, unless that is a script: those start workers, which are the host's job. */
export function assetOf(url: Call, module: PackageModule): PackageFile | undefined {
  const reference = constantOf(url.arguments[0], module.syntax);
  const path = reference && resolveReference(reference, module.path);
  const file = path ? fileFor(path, module) : undefined;
  return file && !isScript(file.name) && isFile(pathOf(file)) ? file : undefined;
}

/** Leaves each `new Worker(new URL(…))` to the host, where `Worker` is the global one. */
export function withoutWebWorkers(module: PackageModule): PackageModule {
  const { syntax, questions, uses } = module;
  const starts = new Set(["Worker", "SharedWorker"].flatMap(syntax.globalReads).map(syntax.parentOf));
  return {
    ...module,
    questions: questions.filter(({ node }) => !starts.has(syntax.parentOf(syntax.parentOf(node)))),
    uses: uses.filter(({ call }) => !call || !starts.has(call)),
  };
}

/** Gives the module's key in place of the build machine's path, but not where the host must see a worker's URL. */
function hidePaths({ questions, syntax, path }: PackageModule, { leaks = [] }: Target): Edit[] {
  const answers = { url: `file://${path}`, filename: path, dirname: posix.dirname(path) };
  return leaks.flatMap((leak) =>
    questions
      .filter(
        ({ node, asks }) =>
          asks === leak && syntax.parentOf(node).type !== "NewExpression" && !isShorthand(node, syntax),
      )
      .map(({ node }): Edit => ({ node, service: { kind: "text", code: JSON.stringify(answers[leak]) } })),
  );
}

export function planForBrowser(module: PackageModule, target: Target): Plan {
  const plan = { ...emptyPlan(), edits: hidePaths(module, target) };
  for (const url of findURLs(module)) {
    const file = assetOf(url, module);
    if (file) {
      plan.files.push(file);
      plan.edits.push({ node: url, service: { kind: "blobURL", file }, wrap: (answer) => `new URL(${answer})` });
      continue;
    }
    for (const reference of spellingsOf(url.arguments[0], module.syntax)) {
      const path = /\.\w+$/.test(reference) && !isScript(reference) && resolveReference(reference, module.path);
      const wanted = path ? fileFor(path, module) : undefined;
      if (!wanted) continue;
      if (filesMatching(wanted, module.packages).length)
        plan.doubts.push(`computes the URL of ${wanted.name.replaceAll(UNKNOWN, "*")}, which is left to the bundler`);
      else plan.missing.push(path as string);
    }
  }
  return plan;
}
