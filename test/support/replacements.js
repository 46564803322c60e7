// What code generators and `git checkout` do to a watched folder.
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect } from "vitest";
import { onDisk, writeTree } from "./project.js";

export const NESTED_FILES = { "p/q/d/a": "1", "p/q/one": "1" };

export const nestedImports = (base) => ({ d: `${base}/p/q/d/?baked`, one: `${base}/p/q/one?baked` });

/** After each step, `shown()` must come to give what is on disk. `log` is where the host's errors go. */
export async function followReplacements(base, shown, log) {
  const at = (path) => join(base, path);
  const steps = {
    start() {},
    "swap the directory for another"() {
      writeTree(base, { "new/a": "2" });
      renameSync(at("p/q/d"), at("old"));
      renameSync(at("new"), at("p/q/d"));
    },
    "add to that one": () => writeTree(base, { "p/q/d/b": "3" }),
    async "remove its parents, and bring them back"() {
      rmSync(at("p"), { recursive: true });
      await expect.poll(() => log.join("\n")).toMatch(/does not exist/);
      writeTree(base, { "p/q/d/c": "4", "p/q/one": "4" });
    },
    "edit a file that came back": () => writeTree(base, { "p/q/one": "55" }),
    "remove them and bring them back at once"() {
      rmSync(at("p"), { recursive: true });
      writeTree(base, { "p/q/d/e": "6", "p/q/one": "6" });
    },
    "add once more": () => writeTree(base, { "p/q/d/f": "7" }),
  };
  for (const [step, change] of Object.entries(steps)) {
    await change();
    await expect.poll(shown, { message: step }).toEqual({ d: onDisk(at("p/q/d")), one: onDisk(at("p/q/one")) });
    // Hosts arm their watchers only after they have written the output.
    if (step === "start") await setTimeout(250);
  }
}
