// Gives a program its place: a copy of its files, with its data beside them.
import { builtin } from "../builtin.ts";
import { inCacheFolder, isHidden } from "../copies/cache-folder.ts";
import { cleanIdleCopies, removeAbandonedDrafts } from "./cleaning.ts";
import { withoutData } from "./data/filling.ts";
import { type Data, openDataFolder } from "./data/folder.ts";
import { canLinkIn, linkData } from "./data/linked.ts";
import { mustReside, reside } from "./data/resident.ts";
import { keepChildrenInCopy } from "./deno.ts";
import type { Program } from "./format.ts";
import { tellOfLeftFiles } from "./left-behind.ts";
import { type Copy, familyOf, TOP, versionOf } from "./names.ts";
import type { Payload } from "./payload.ts";
import type { Check } from "./receipt.ts";
import { tell } from "./set-aside.ts";
import { occupy } from "./upkeep.ts";

function prepareForFirstStart({ place }: Program, cache: string): void {
  // Before anything is written, since they may be what fills the disk.
  cleanIdleCopies(cache);
  const real = builtin("fs").realpathSync(cache);
  if (place.sendsFiles && isHidden(real)) {
    const advice = "Set BAKED_CACHE_DIR to a folder with no such name in its path.";
    tell(`A server may refuse to send files from ${real}, since a name in it starts with a dot. ${advice}`);
  }
}

function placeProgram(program: Program, open: () => Payload, check: Check): string {
  const { needs, place } = program;
  const data = place.writable.length ? openDataFolder(place, open) : undefined;
  const version = versionOf(program, data?.folder);
  const openCode = data ? () => withoutData(open(), place) : open;
  const resideWith = (data: Data): string => reside(data, version, (copy) => occupy(copy, openCode, check));
  if (data && mustReside(data)) return resideWith(data);

  return inCacheFolder({ ...needs, sendsFiles: place.sendsFiles }, (cache) => {
    const copy: Copy = { folder: builtin("path").join(cache, familyOf(place.name) + version), cache, version };
    removeAbandonedDrafts(cache);
    const isFirst = !builtin("fs").existsSync(copy.folder);
    if (isFirst) {
      if (data && !canLinkIn(cache, data)) return resideWith(data);
      prepareForFirstStart(program, cache);
    }
    const lease = occupy(copy, openCode, check);
    if (data) linkData(data, builtin("fs").realpathSync(copy.folder), lease);
    if (isFirst) tellOfLeftFiles(program, copy);
    return copy.folder;
  });
}

/**
 * Gives the real path of the folder that holds the program.
 * @param open Called only if bytes are needed, and at most once.
 */
export function makeProgramCopy(program: Program, open: () => Payload, check: Check = "all"): string {
  let payload: Payload | undefined;
  const copy = placeProgram(program, () => (payload ??= open()), check);
  const top = builtin("fs").realpathSync(builtin("path").join(copy, TOP));
  if ("Deno" in globalThis) keepChildrenInCopy(top);
  return top;
}
