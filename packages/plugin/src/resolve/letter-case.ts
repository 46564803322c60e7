// Windows and macOS find a file by its name in any case, and Linux does not.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isAtOrBelow } from "@baked/core/internal";

const isAlike = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The name under which `folder` lists the entry that `name` leads to. */
function nameOnDisk(folder: string, name: string): string {
  const path = join(folder, name);
  try {
    // The real path spares the listing of a large folder, unless the entry is a link.
    if (!existsSync(path) || basename(realpathSync.native(path)) === name) return name;
    const names = readdirSync(folder);
    return names.includes(name) ? name : (names.find((other) => isAlike(other, name)) ?? name);
  } catch {
    // Baking it says what is wrong.
    return name;
  }
}

/** `written`, with each name as it is on disk. It was found at `path`. The project's root is the same in any case. */
export function spellingOnDisk(written: string, path: string, root: string): string {
  const names = written.split("/");
  // The first is a dot, a drive, a package or an alias.
  for (let at = names.length - 1, place = path; at > 0 && !isAtOrBelow(root, place); at--) {
    if (!names[at]) continue;
    if (!isAlike(names[at], basename(place))) break;
    place = dirname(place);
    names[at] = nameOnDisk(place, names[at]);
  }
  return names.join("/");
}
