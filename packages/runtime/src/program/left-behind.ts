// Tells a new version's user of the files that the version before it wrote beside its code.
import { builtin } from "../builtin.ts";
import { userCache } from "../copies/cache-folder.ts";
import { keyInFolder, type Place, type Program } from "./format.ts";
import { ageOf, attempt } from "./marks.ts";
import { type Copy, EARLIER_COPY, familyOf, isLinkedTwin, TOP } from "./names.ts";
import { matches, type Receipt, readJson, receiptPath } from "./receipt.ts";
import { tell } from "./set-aside.ts";

const LISTED_FILES = 3;

/** What lies in these is not missed. */
const NO_DATA = /^(?:node_modules|\.?cache)$/;

const isEarlier = (copy: string): boolean => EARLIER_COPY.test(builtin("path").basename(copy));

function isVersionOf(place: Place, copy: string): boolean {
  if (!isEarlier(copy)) return builtin("path").basename(copy).startsWith(familyOf(place.name));
  const nameIn = (key: string): unknown => readJson<{ name?: string }>(`${copy}/${TOP}/${key}`)?.name;
  return [keyInFolder(place, "package.json"), "package.json"].map(nameIn).includes(place.name);
}

function lastUsedCopy(program: Program, { folder, cache }: Copy): string | undefined {
  // The last version may not have sent files.
  const caches = globalThis.process.env.BAKED_CACHE_DIR ? [cache] : [...new Set([cache, attempt(userCache) ?? cache])];
  return caches
    .flatMap(
      (each) => attempt(() => builtin("fs").readdirSync(each))?.map((name) => builtin("path").join(each, name)) ?? [],
    )
    .filter((copy) => copy !== folder && !isLinkedTwin(program, copy) && isVersionOf(program.place, copy))
    .sort((a, b) => ageOf(a) - ageOf(b))[0];
}

function writtenIn(copy: string): string[] {
  const { lstatSync, readdirSync } = builtin("fs");
  const path = isEarlier(copy) ? `${copy}/receipt.json` : receiptPath(copy);
  // A copy that was cleaned has no receipt, and holds nothing but what was written.
  const { files = [], links = [] } = readJson<Receipt>(path) ?? {};
  const stamps = new Map(files.map((stamp) => [stamp[0], stamp]));
  const linked = new Set(links.map(([key]) => key));
  function isAsBaked(key: string): boolean {
    const stamp = stamps.get(key);
    if (!stamp) return false;
    const stats = lstatSync(`${copy}/${TOP}/${key}`);
    // An earlier release's receipt has no times but its own.
    return isEarlier(copy) ? stats.mtimeMs <= lstatSync(path).mtimeMs : matches(stamp, stats);
  }
  const below = (prefix: string): string[] =>
    readdirSync(`${copy}/${TOP}/${prefix}`, { withFileTypes: true }).flatMap((entry) => {
      const key = prefix + entry.name;
      if (linked.has(key) || NO_DATA.test(entry.name)) return [];
      if (entry.isDirectory()) return below(`${key}/`);
      return entry.isFile() && !isAsBaked(key) ? [key] : [];
    });
  return below("");
}

/** Without a name, nothing tells another version from another program. */
export function tellOfLeftFiles(program: Program, own: Copy): void {
  const { place } = program;
  const copy = place.name && lastUsedCopy(program, own);
  const keys = (copy && attempt(() => writtenIn(copy))) || [];
  if (!copy || !keys.length) return;
  const more = keys.length > LISTED_FILES ? ` and ${keys.length - LISTED_FILES} more` : "";
  tell(
    `The last version of ${place.name} wrote ${keys.slice(0, LISTED_FILES).join(", ")}${more} in ${builtin("path").join(copy, TOP)}. That is kept, but this version does not see it. Only what the option writable names outlasts a version.`,
  );
}
