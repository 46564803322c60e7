// The stages that parse. They are loaded only when no earlier build has left a result, since the parser is slow to load.
import { basename, dirname, posix } from "node:path";
import { commandsOf, isForOnePlatform, type Package, type PackageFile } from "@baked/core/internal";
import type { Disk } from "./disk/disk.ts";
import { filesIn } from "./plan/addons.ts";
import { isESModule, unlessRequireIsHidden } from "./plan/answers.ts";
import { findOwnNeeds } from "./plan/app.ts";
import { planForBrowser, withoutWebWorkers } from "./plan/browser.ts";
import { isIncidental, isScript } from "./plan/file-kinds.ts";
import type { ModulePlan } from "./plan/plan.ts";
import { planForServer } from "./plan/server.ts";
import { createQuickTest, signsIn } from "./quick-test.ts";
import { fitsInMemory } from "./read/limit.ts";
import { type PackageModule, readModule } from "./read/module.ts";
import type { Abilities } from "./target.ts";

function read(file: PackageFile, code: string, disk: Disk, host: Abilities): PackageModule {
  const module = readModule(file, code, disk);
  return host.mayBeBrowser ? withoutWebWorkers(module) : module;
}

/** Gives the reason instead, for code that does not parse, or nests deeper than the call stack goes. */
function unlessUnreadable<Result>(work: () => Result): Result | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return error.message;
    throw error;
  }
}

export function planModule(
  file: PackageFile,
  code: string,
  disk: Disk,
  host: Abilities,
  isEntry: boolean,
): ModulePlan | string {
  return unlessUnreadable(() => {
    const module = read({ ...file, owner: disk.packageAt(file.owner.root) }, code, disk, host);
    const plan = host.isBrowser ? planForBrowser(module, host) : planForServer(module, host, isEntry);
    return {
      ...unlessRequireIsHidden(plan, module),
      isModule: isESModule(module),
      bodyStart: module.syntax.bodyStart,
      known: [...module.known].map(([key, owner]) => ({ key, owner })),
    };
  });
}

/** Whether any script of a package needs a file of it. Its commands do not count, since no app imports them. */
export function takesFiles(owner: Package, disk: Disk, host: Abilities): boolean {
  const commands = commandsOf(disk.packageAt(owner.root).manifest).map(([, script]) => posix.normalize(script));
  const mayAsk = createQuickTest(disk, isForOnePlatform);
  return filesIn(owner, "", disk)
    .filter(({ name }) => isScript(name) && !isIncidental(name) && !commands.includes(name))
    .some((script) => {
      const code = disk.read(script).toString();
      const plan =
        mayAsk(signsIn(code, host), owner) && fitsInMemory(code) && planModule(script, code, disk, host, false);
      return (
        typeof plan === "object" && plan.files.some((file) => file.owner === owner || isForOnePlatform(file.owner))
      );
    });
}

export function readOwnModule(path: string, code: string, disk: Disk, host: Abilities): string[] {
  const file = { owner: { name: "app", root: dirname(path), manifest: {} }, name: basename(path) };
  const needs = unlessUnreadable(() => findOwnNeeds(read(file, code, disk, host), host));
  return typeof needs === "string" ? [] : needs;
}
