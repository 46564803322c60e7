import { pathOf } from "@baked/core/internal";
import { distinct } from "../package-files.ts";
import { joinTrails, type PathUse, type Trail } from "../read/locations.ts";
import type { PackageModule } from "../read/module.ts";
import { isCacheKey, makesRequire, type Request } from "../read/requires.ts";
import { isCall } from "../read/values.ts";
import type { Abilities } from "../target.ts";
import { withWhatAddonsNeed } from "./addons.ts";
import { planAnswers } from "./answers.ts";
import { assetEdit, assetOf, findURLs } from "./browser.ts";
import { chooseFiles } from "./choose.ts";
import { planComputed } from "./computed.ts";
import { planHandedOn } from "./handed-on.ts";
import { planImports } from "./imports.ts";
import { findMissing } from "./missing.ts";
import { looksForApp, planOutside } from "./outside.ts";
import { merge, type Plan, type Verdict } from "./plan.ts";
import { followResolved, planKnown, serve } from "./requires.ts";
import { planScripts } from "./scripts.ts";

/** The uses that stand for files, as opposed to modules. */
function usesOfFiles({ uses }: Trail, { requests, syntax }: PackageModule): PathUse[] {
  const byCall = new Map<unknown, Request>(requests.map((request) => [request.call, request]));
  return uses.flatMap((use) => {
    const request = byCall.get(use.call);
    if (!request) return isCacheKey(use.holder, syntax) ? [] : use;
    // With a folder among the `paths` of `require.resolve`, a caller may ask for any file in it.
    return use.holder === request.call.arguments[0] || request.specifier ? [] : { ...use, fate: "exported" };
  });
}

/** Rollup does not say where a bundle will run, and an edge runtime has no disk, so these URLs work without one. */
function planAssets(taken: Set<string>, module: PackageModule): Verdict {
  const edits = findURLs(module).flatMap((url) => {
    const file = assetOf(url, module);
    return file && taken.has(pathOf(file)) ? assetEdit("assetURL", url, file, module) : [];
  });
  return { edits };
}

export function planForServer(module: PackageModule, host: Abilities, isEntry: boolean): Plan {
  const { syntax, requests, makers, disk } = module;
  const trail = joinTrails([module.trail, followResolved(module)]);
  const uses = usesOfFiles(trail, module);
  const appFinders = uses.filter((use) => looksForApp(use, module));
  const choices = chooseFiles(
    uses.filter((use) => !appFinders.includes(use)),
    module,
  );
  const plan = merge([
    { edits: makers.map((maker) => serve(maker, module)) },
    ...requests.map((request) =>
      request.specifier
        ? planKnown(request, request.specifier, module, host)
        : planComputed(request, trail, module, host),
    ),
    ...planHandedOn(module, host),
    ...planImports(trail, module, host),
    ...choices,
    ...planScripts(choices, module),
    ...planOutside(trail, appFinders, module),
    {
      doubts: uses.some(({ call }) => makesRequire(call, syntax))
        ? ["makes a `require` for another folder than its own"]
        : [],
    },
  ]);
  const files = distinct(withWhatAddonsNeed(distinct(plan.files), disk));
  return merge([
    { ...plan, files },
    { loadsUnseen: syntax.nodes.some((node) => isCall(node) && makesRequire(node, syntax) && !makers.includes(node)) },
    { missing: findMissing(choices, files.length > 0, module) },
    planAssets(new Set(files.map(pathOf)), module),
    { edits: planAnswers(module, isEntry) },
  ]);
}
