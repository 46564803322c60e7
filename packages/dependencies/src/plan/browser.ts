import { posix } from "node:path";
import type { Node } from "@babel/types";
import { type PackageFile, pathOf } from "@baked/core/internal";
import { keyOf } from "../package-files.ts";
import { resolveReference } from "../read/locations.ts";
import { fileFor, filesMatching, keyFor, type PackageModule } from "../read/module.ts";
import { isShorthand } from "../read/syntax.ts";
import { type Call, calleeName, constantOf, spellingsOf, UNKNOWN, usesOf } from "../read/values.ts";
import type { Abilities } from "../target.ts";
import { replace } from "./answers.ts";
import { isScript } from "./file-kinds.ts";
import { shown } from "./outside.ts";
import { type Edit, editOf, merge, type Plan, type Verdict } from "./plan.ts";

/** Each `new URL(…, base)` whose base may be `import.meta.url`. */
export function findURLs({ questions, syntax }: PackageModule): Call[] {
  const isBaseOfURL = (call: Node, base: Node): call is Call =>
    call.type === "NewExpression" && call.arguments[1] === base && calleeName(call, syntax) === "URL";
  return questions
    .flatMap(({ node, asks }) => (asks === "url" ? usesOf(node, syntax) : []))
    .flatMap((base) => [syntax.parentOf(base)].filter((call) => isBaseOfURL(call, base)));
}

/** As opposed to a base that only falls back on it. */
function isOwnURL(base: Node, { questions, syntax }: PackageModule): boolean {
  const values = syntax.bindingOf(base)?.values ?? [base];
  return values.every((value) => questions.some(({ node }) => node === value));
}

/** The file that a `new URL` surely names, unless that is a script: those start workers, which are the host's job. */
export function assetOf(url: Call, module: PackageModule): PackageFile | undefined {
  const reference = isOwnURL(url.arguments[1], module) && constantOf(url.arguments[0], module.syntax);
  const path = reference && resolveReference(reference, module.path);
  const file = path ? fileFor(path, module) : undefined;
  return file && !isScript(file.name) && module.disk.kindOf(pathOf(file)) === "file" ? file : undefined;
}

export function assetEdit(kind: "assetURL" | "blobURL", url: Call, file: PackageFile, module: PackageModule): Edit {
  const suffix = (constantOf(url.arguments[0], module.syntax) as string).replace(/^[^?#]*/, "");
  return replace(url, { kind, file, key: keyFor(file, module), suffix }, module.syntax);
}

/** Leaves each `new Worker(new URL(…))` to the host, where `Worker` is the global one. */
export function withoutWebWorkers(module: PackageModule): PackageModule {
  const { syntax, questions, trail } = module;
  const starts = new Set(["Worker", "SharedWorker"].flatMap(syntax.globalReads).map(syntax.parentOf));
  return {
    ...module,
    questions: questions.filter(({ node }) => !starts.has(syntax.parentOf(syntax.parentOf(node)))),
    trail: {
      steps: trail.steps.filter(({ output }) => !starts.has(syntax.parentOf(output))),
      uses: trail.uses.filter(({ call }) => !call || !starts.has(call)),
    },
  };
}

/** Gives the module's key in place of the build machine's path, but not where the host must see a worker's URL. */
function hidePaths({ questions, syntax, file }: PackageModule, { leaks = [] }: Abilities): Edit[] {
  const path = `/${keyOf(file)}`;
  const answers = { url: `file://${path}`, filename: path, dirname: posix.dirname(path) };
  return leaks.flatMap((leak) =>
    questions
      .filter(
        ({ node, asks }) =>
          asks === leak && syntax.parentOf(node).type !== "NewExpression" && !isShorthand(node, syntax),
      )
      .map(({ node }) => editOf(node, { kind: "text", code: JSON.stringify(answers[leak]) })),
  );
}

function planComputedURL(reference: string, module: PackageModule): Verdict {
  const path = /\.\w+$/.test(reference) && !isScript(reference) && resolveReference(reference, module.path);
  const wanted = path ? fileFor(path, module) : undefined;
  if (!wanted) return {};
  return filesMatching(wanted, module.disk).length
    ? { doubts: [`computes the URL of ${wanted.name.replaceAll(UNKNOWN, "*")}, which is left to the bundler`] }
    : { missing: [shown(path as string, module)] };
}

export function planForBrowser(module: PackageModule, host: Abilities): Plan {
  const verdicts = findURLs(module).flatMap((url): Verdict[] => {
    const file = assetOf(url, module);
    if (file) return [{ files: [file], edits: [assetEdit("blobURL", url, file, module)] }];
    return spellingsOf(url.arguments[0], module.syntax).map((reference) => planComputedURL(reference, module));
  });
  return merge([{ edits: hidePaths(module, host) }, ...verdicts]);
}
