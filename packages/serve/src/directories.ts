import { BakedError } from "@baked/runtime/error";
import type { BakedFS } from "@baked/runtime/index";
import { parentsOf } from "@baked/runtime/path";

export function checkIsFS(fs: BakedFS, caller: string): void {
  if (typeof fs?.readdir === "function" && typeof fs.open === "function") return;
  throw new BakedError("EINVAL", `${caller}() takes a baked directory. Import one with "./dir/?baked".`);
}

/** The key of every directory, parents first. Asking `readdir` instead would build an error for each miss. */
export function directoriesOf(fs: BakedFS): Set<string> {
  return new Set(["", ...[...fs.keys()].flatMap(parentsOf)]);
}
