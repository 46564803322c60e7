// A script in a copy is run by the platform, outside the bundle, so it has only what lies in the copy with it.
import { posix } from "node:path";
import { type PackageFile, pathOf } from "@baked/core/internal";
import type { Disk } from "../disk/disk.ts";
import { distinct, isRelative } from "../package-files.ts";
import { fitsInMemory } from "../read/limit.ts";
import { type PackageModule, readModule } from "../read/module.ts";
import { isEager, isInTry } from "../read/values.ts";
import { type Choice, chooseFiles } from "./choose.ts";
import { does } from "./fates.ts";
import { isScript } from "./file-kinds.ts";
import { matchesOf, patternsOf } from "./patterns.ts";
import type { Verdict } from "./plan.ts";

const STARTS_SCRIPTS =
  /\b(?:worker_threads|child_process)["']|(?:Worker|\bfork|\bspawn|\bexeca|\bexecFile)\w*\)?\(|execPath/;
const EXPECTS_TO_BE_STARTED = /parentPort|workerData|process\.(?:send|argv|stdin)|onmessage/;

/** They say whether a script is an ES module. */
function manifestsAbove({ owner, name }: PackageFile, disk: Disk): PackageFile[] {
  const directory = posix.dirname(name);
  const manifest = { owner, name: posix.join(directory, "package.json") };
  const above = directory === "." ? [] : manifestsAbove({ owner, name: directory }, disk);
  return disk.kindOf(pathOf(manifest)) === "file" ? [manifest, ...above] : above;
}

export function tryToRead(script: PackageFile, disk: Disk): PackageModule | undefined {
  try {
    const code = disk.read(script).toString();
    return fitsInMemory(code) ? readModule(script, code, disk) : undefined;
  } catch {
    return undefined;
  }
}

/** The files of its package that a script loads or resolves, or undefined if it cannot do without another package. */
function ownImportsOf(module: PackageModule): PackageFile[] | undefined {
  const { file, disk, syntax, requests, imports } = module;
  const all = [
    ...imports.map(({ node, specifier }) => ({ node, specifier, by: "import" as const })),
    ...requests.map(({ call, specifier, wants }) => ({
      node: call,
      specifier,
      by: wants === "url" ? ("import" as const) : ("require" as const),
    })),
  ];
  const own: PackageFile[] = [];
  for (const { node, specifier, by } of all) {
    const target = specifier ? disk.resolve(specifier, file, by) : undefined;
    if (target?.owner === file.owner) own.push(target);
    else if (!specifier || isInTry(node, syntax)) continue;
    else if (target || (!isRelative(specifier) && isEager(node, syntax))) return;
  }
  const computed = requests.filter(({ specifier }) => !specifier);
  return own.concat(
    computed.flatMap(({ call }) => matchesOf(patternsOf(call.arguments[0], module.trail, module), module)),
  );
}

/** The scripts with all that they import and read, or undefined if they import another package. */
export function withImports(scripts: PackageFile[], disk: Disk): PackageFile[] | undefined {
  const queue = new Map(scripts.map((script) => [pathOf(script), script]));
  const read: PackageFile[][] = [];
  for (const script of queue.values()) {
    const module = isScript(script.name) ? tryToRead(script, disk) : undefined;
    if (!module) continue;
    const imported = ownImportsOf(module);
    if (!imported) return;
    const choices = chooseFiles(module.trail.uses, module);
    for (const next of imported.concat(choices.flatMap(({ files, mayRun }) => (mayRun ? files : []))))
      queue.set(pathOf(next), next);
    read.push(
      choices.flatMap(({ files }) => files),
      manifestsAbove(script, disk),
    );
  }
  return distinct([...queue.values(), ...read.flat()]);
}

/** Tools also pass scripts' paths around only to read them, so a warning takes some sign that it is run. */
function seemsToBeRun({ use }: Choice, script: PackageFile, module: PackageModule): boolean {
  const text = module.disk.read(script).toString();
  return (
    does(use, module, "runs") ||
    module.syntax.parentOf(use.holder).type === "ImportExpression" ||
    STARTS_SCRIPTS.test(module.code) ||
    /worker|child|thread/i.test(posix.basename(script.name)) ||
    text.startsWith("#!") ||
    (script.owner === module.file.owner && EXPECTS_TO_BE_STARTED.test(text))
  );
}

export function planScripts(choices: Choice[], module: PackageModule): Verdict[] {
  const scripts = choices.filter(({ mayRun }) => mayRun);
  return distinct(scripts.flatMap(({ files }) => files.filter(({ name }) => isScript(name)))).map((script) => {
    const files = withImports([script], module.disk);
    if (files) return { files };
    const name = script.owner === module.file.owner ? script.name : `${script.owner.name}/${script.name}`;
    return scripts.some(
      (choice) => choice.files.some((file) => pathOf(file) === pathOf(script)) && seemsToBeRun(choice, script, module),
    )
      ? { doubts: [`may start ${name} outside the bundle, where it cannot import other packages`] }
      : { remarks: ["names scripts that import other packages, and are baked only to be read"] };
  });
}
