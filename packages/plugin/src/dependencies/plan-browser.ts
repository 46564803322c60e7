import type { Node } from "@babel/types";
import { resolveReference } from "./analysis/locations.ts";
import { type Call, calleeName, constantOf, isCall, spellingsOf, UNKNOWN, usesOf } from "./analysis/values.ts";
import { isScript } from "./file-kinds.ts";
import { fileFor, filesMatching, type PackageModule } from "./module.ts";
import { isFile, type PackageFile, pathOf } from "./packages.ts";
import { emptyPlan, type Plan } from "./plan.ts";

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

export function planForBrowser(module: PackageModule): Plan {
  const plan = emptyPlan();
  for (const url of findURLs(module)) {
    const file = assetOf(url, module);
    if (file) {
      plan.files.push(file);
      plan.edits.push({ node: url, service: { kind: "blobURL", file }, wrap: (answer) => `new URL(${answer})` });
      continue;
    }
    for (const reference of spellingsOf(url.arguments[0], module.syntax)) {
      const path = /\.\w+$/.test(reference) && !isScript(reference) && resolveReference(reference, module.path);
      const target = path ? fileFor(path, module) : undefined;
      if (!target) continue;
      if (filesMatching(target, module.packages).length)
        plan.doubts.push(`computes the URL of ${target.name.replaceAll(UNKNOWN, "*")}, which is left to the bundler`);
      else plan.missing.push(path as string);
    }
  }
  return plan;
}
