import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Baked, type BakeRequest, checkStoredLimit, formatSize, MAX_STORED_SIZE } from "@baked/core/internal";

/** What a build has baked in this round. */
export interface Ledger {
  /**
   * Throws if the build cannot hold the module too.
   * @param name What messages call the import.
   * @returns A warning for each earlier module that holds some of the same files.
   */
  add(id: string, name: string, request: BakeRequest, baked: Baked): string[];
  clear(): void;
}

interface Entry {
  name: string;
  request: BakeRequest;
  storedSize: number;
}

/** A smaller repeat is not worth changing an import for. */
const LEAST_REPEAT = 1000;

/** The size of each file, by its place on disk or in a generator's result. */
function placesOf(request: BakeRequest, { shape, stats }: Baked): [place: string, size: number][] {
  const base = "path" in request ? request.path : "root" in request ? request.root : request.label;
  const hasKeys = shape === "dir" || shape === "dir-path" || shape === "tree";
  return stats.files.map(({ path, size }) => [hasKeys ? join(base, path) : base, size]);
}

/** @param isImported For a build that never starts afresh. */
export function createLedger(isImported?: (id: string) => boolean): Ledger {
  const entries = new Map<string, Entry>();
  const firstHolders = new Map<string, string>();

  function isLive(id: string): boolean {
    const request = entries.get(id)?.request;
    return request !== undefined && (!("path" in request) || existsSync(request.path)) && isImported?.(id) !== false;
  }

  function findRepeats(id: string, { name, request }: Entry, baked: Baked): string[] {
    const repeated = new Map<string, number>();
    for (const [place, size] of placesOf(request, baked)) {
      const holder = firstHolders.get(place) ?? id;
      if (holder !== id && isLive(holder)) repeated.set(holder, (repeated.get(holder) ?? 0) + size);
      else firstHolders.set(place, id);
    }
    return [...repeated].flatMap(([holder, size]) => {
      const other = entries.get(holder) as Entry;
      // Between two parts of a package, there is nothing for the user to change.
      if (size < LEAST_REPEAT || ("root" in request && "root" in other.request)) return [];
      const advice = "Import it once, as =file or in its directory, and take the other form from that.";
      return `${[other.name, name].sort().join(" and ")} hold the same ${formatSize(size)}, which is stored twice. ${advice}`;
    });
  }

  return {
    add(id, name, request, baked) {
      const entry = { name, request, storedSize: baked.stats.storedSize };
      entries.delete(id);
      const total = (): number =>
        [...entries.values()].reduce((size, other) => size + other.storedSize, entry.storedSize);
      if (total() > MAX_STORED_SIZE) for (const other of entries.keys()) if (!isLive(other)) entries.delete(other);
      checkStoredLimit(`${request.label}, with the other baked imports,`, total(), Infinity);
      entries.set(id, entry);
      return findRepeats(id, entry, baked);
    },
    clear() {
      entries.clear();
      firstHolders.clear();
    },
  };
}
