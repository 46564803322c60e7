import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Observer } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { Generator } from "./options.ts";

interface Run {
  result: Promise<unknown>;
  /** Each watched path, and what lay there when the generator asked. */
  stamps: Map<string, string>;
}

export interface Generators {
  /** Throws if there is no generator of this name. */
  check(name: string): void;
  /** Runs it, unless its last result still holds. */
  run(name: string, root: string, watch: Observer["watch"]): Promise<unknown>;
}

/** Changes when anything at or below `path` does. Reports each path it looks at, for hosts that watch one level. */
function stamp(path: string, watch?: Observer["watch"], ancestors: string[] = []): string {
  try {
    const stats = statSync(path, { bigint: true });
    watch?.(path, stats.isDirectory() ? "directory" : "file");
    if (!stats.isDirectory()) return `${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`;
    const identity = `${stats.dev} ${stats.ino}`;
    if (ancestors.includes(identity)) return "cycle";
    return JSON.stringify(
      readdirSync(path).map((name) => [name, stamp(join(path, name), watch, [...ancestors, identity])]),
    );
  } catch {
    watch?.(path, "file");
    return "missing";
  }
}

export function createGenerators(generators: Map<string, Generator>): Generators {
  const runs = new Map<string, Run>();

  function find(name: string): Generator {
    const generator = generators.get(name);
    if (generator) return generator;
    const known = generators.size ? `The known names are: ${[...generators.keys()].join(", ")}.` : "There are none.";
    throw new BakedError(
      "EGENERATOR",
      `There is no generator "${name}". ${known} Add it to the plugin's option "generated".`,
    );
  }

  function start(name: string, root: string): Run {
    const generator = find(name);
    const stamps = new Map<string, string>();
    const watch = (target: string | URL): void => {
      const path = resolve(root, target instanceof URL ? fileURLToPath(target) : target);
      stamps.set(path, stamp(path));
    };
    const result = (async () => generator({ watch }))().catch((cause) => {
      runs.delete(name);
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new BakedError("EGENERATOR", `The generator "${name}" failed: ${reason}`, undefined, { cause });
    });
    return { result, stamps };
  }

  return {
    check: find,
    async run(name, root, watch) {
      const last = runs.get(name);
      const run = last && [...last.stamps].every(([path, before]) => stamp(path) === before) ? last : start(name, root);
      runs.set(name, run);
      try {
        return await run.result;
      } finally {
        for (const path of run.stamps.keys()) stamp(path, watch);
      }
    },
  };
}
