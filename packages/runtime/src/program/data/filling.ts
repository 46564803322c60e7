// Gives writable paths their first contents. Nothing that is there is ever replaced.
import { builtin } from "../../builtin.ts";
import { writeWhole } from "../../copies/drafts.ts";
import { statsOf } from "../../copies/surroundings.ts";
import { withDraft } from "../first-copy.ts";
import { belongsTo, isWritable, keyInFolder, type Place } from "../format.ts";
import { move } from "../move.ts";
import type { Payload } from "../payload.ts";
import { companionsOf, createSetAside, mainKeyOf, tell } from "../set-aside.ts";
import type { Data, Ledger } from "./folder.ts";

/** What goes into the copy. */
export function withoutData(payload: Payload, place: Place): Payload {
  const { files, links, emptyDirectories } = payload.table;
  const isKept = (key: string): boolean => !isWritable(place, key);
  return {
    table: { files: files.filter(([key]) => isKept(key)), links, emptyDirectories: emptyDirectories.filter(isKept) },
    *files() {
      for (const each of payload.files()) if (isKept(each[0][0])) yield each;
    },
  };
}

const isFolder = (path: string): boolean =>
  Boolean(builtin("fs").statSync(path, { throwIfNoEntry: false })?.isDirectory());

/** Moves what `to` lacks of a path that `from` has. A database goes last, so that it is never there without its journal. */
export function moveMissing(from: string, to: string, path: string, data: Data): void {
  const { join } = builtin("path");
  if (!statsOf(join(from, path))) return;
  if (!statsOf(join(to, path))) {
    const stale = companionsOf(to, path);
    if (stale.length) {
      const kept = createSetAside(data.records, "data")(to, stale);
      tell(`${stale.join(", ")} belonged to a file that is gone, and is kept as ${kept}.`);
    }
    for (const each of [...companionsOf(from, path), path]) move(join(from, each), join(to, each));
  } else if (isFolder(join(from, path)) && isFolder(join(to, path))) {
    const names = new Set(builtin("fs").readdirSync(join(from, path)));
    for (const name of names)
      if (mainKeyOf(name) === name || !names.has(mainKeyOf(name))) moveMissing(from, to, `${path}/${name}`, data);
  }
}

function writeBakedData(draft: string, paths: string[], { place, open }: Data): void {
  const { join } = builtin("path");
  const isWanted = (key: string): boolean => paths.some((path) => belongsTo(keyInFolder(place, path), key));
  const top = join(draft, "top");
  const payload = open();
  for (const key of payload.table.emptyDirectories.filter(isWanted))
    builtin("fs").mkdirSync(join(top, key), { recursive: true });
  for (const [[key, , , isExecutable], bytes] of payload.files())
    if (isWanted(key)) writeWhole(join(top, key), bytes, Boolean(isExecutable), draft, () => false);
  // It would never be filled in.
  const lost = payload.table.files.find(([key]) => isWanted(key) && !statsOf(join(top, key)));
  if (lost) throw Error(`something removed ${join(top, lost[0])} as soon as it was written`);
}

/**
 * Fills each path that is missing. One that is there, but was never filled, gets the baked files that it lacks.
 * @param home Where the paths start, relative to the data folder.
 */
export function fill(data: Data, ledger: Ledger, home: string): void {
  const { dirname, join } = builtin("path");
  const { folder, records, place } = data;
  const to = join(folder, home);
  const wasFilled = (path: string): boolean => ledger.filled.some(([outer]) => belongsTo(outer, path));
  const paths = place.writable.flatMap(([path, , isCarried]) =>
    isCarried && !(statsOf(join(to, path)) && wasFilled(path)) ? [path] : [],
  );
  if (paths.length) {
    withDraft(records, (draft) => {
      writeBakedData(draft, paths, data);
      for (const path of paths) moveMissing(join(draft, "top", place.folder), to, path, data);
    });
  }
  for (const [path, kind] of place.writable) {
    if (!statsOf(join(to, path)))
      builtin("fs").mkdirSync(join(to, kind === "folder" ? path : dirname(path)), { recursive: true });
    if (!ledger.filled.some((each) => each[0] === path && each[1] === home)) ledger.filled.push([path, home]);
  }
}
