// A copy in the cache, with a link to the data folder in the place of each writable path.
import { builtin } from "../../builtin.ts";
import { statsOf } from "../../copies/surroundings.ts";
import { userId } from "../../copies/user.ts";
import { withDraft } from "../first-copy.ts";
import { isInUse } from "../leases.ts";
import { tryToLink } from "../links.ts";
import { attempt, type Mark } from "../marks.ts";
import { move } from "../move.ts";
import { OURS, PROGRAM_COPY, TOP } from "../names.ts";
import { companionsOf, createSetAside, tell } from "../set-aside.ts";
import { fill } from "./filling.ts";
import { type Data, type Ledger, type LinkedCopy, withLedger } from "./folder.ts";
import { isLink, redirectThroughLinks } from "./redirects.ts";

export const canLinkIn = (cache: string, { folder }: Data): boolean =>
  withDraft(cache, (draft) => tryToLink(builtin("path").join(draft, "link"), folder, "junction"));

/** Others may be able to write the ledger, so a path in it is not taken on trust. */
function isOwnCopy({ copy, home, paths }: LinkedCopy): boolean {
  const { basename, join, sep } = builtin("path");
  const stats = attempt(() => builtin("fs").lstatSync(copy));
  const isInside = paths.every(
    (path) => join(home, path).startsWith(copy + sep) && !path.split(/[\\/]/).includes(".."),
  );
  return stats !== undefined && stats.uid === (userId() ?? stats.uid) && PROGRAM_COPY.test(basename(copy)) && isInside;
}

export const copiesLinkedTo = ({ folder }: Data, { copies }: Ledger): LinkedCopy[] =>
  copies.filter((each) => each.target === folder && isOwnCopy(each));

/** The paths at which the program has put a file or a folder of its own in the place of the link. */
const straysIn = ({ home, paths }: LinkedCopy): string[] =>
  paths.filter((path) => !isLink(`${home}/${path}`) && statsOf(`${home}/${path}`));

/** A file that says that the copy has had all its links. */
const sealOf = (copy: string): string => builtin("path").join(copy, `${OURS}linked`);

/** Where the program has renamed the link to, as it does to keep a backup or to rotate a log. */
function findRenamedLink({ home, target }: LinkedCopy, path: string): string | undefined {
  const { readdirSync, readlinkSync } = builtin("fs");
  const { dirname, join, resolve } = builtin("path");
  const beside = dirname(join(home, path));
  return readdirSync(beside)
    .map((name) => join(beside, name))
    .find((each) => attempt(() => resolve(readlinkSync(each))) === join(target, path));
}

/** Moves a stray into the data folder. If it is in doubt which of the two is wanted, the other is set aside. */
function takeIn(linked: LinkedCopy, path: string, { folder, records }: Data): void {
  const { copy, home } = linked;
  const { existsSync, lstatSync, unlinkSync } = builtin("fs");
  const { join } = builtin("path");
  const [stray, old] = [lstatSync(join(home, path)), statsOf(join(folder, path))];
  const keep = (top: string): void => {
    const kept = createSetAside(records, "data")(top, [...companionsOf(top, path), path]);
    tell(
      `${path} was written in two places. The program goes on with ${join(folder, path)}, and the other is kept as ${kept}.`,
    );
  };
  const renamed = findRenamedLink(linked, path);
  // If the copy was deleted under the running program, that wrote the stray without having seen its data.
  if (old && (!existsSync(sealOf(copy)) || old.ctimeMs > stray.ctimeMs)) keep(home);
  else {
    if (old && !(old.isFile() && stray.isFile() && !companionsOf(folder, path).length)) keep(folder);
    else if (old && renamed) move(join(folder, path), renamed);
    for (const each of [...companionsOf(home, path), path]) move(join(home, each), join(folder, each));
  }
  // Or else a write to the backup would reach the data.
  if (renamed && isLink(renamed)) unlinkSync(renamed);
}

export function takeInStrays(linked: LinkedCopy, data: Data, ownLease?: Mark): void {
  const strays = straysIn(linked);
  if (strays.length && !isInUse(linked.copy, ownLease)) for (const path of strays) takeIn(linked, path, data);
}

/** Some libraries keep a journal beside the link, and not beside the file that it leads to. */
function bringCompanions(last: LinkedCopy, own: LinkedCopy): void {
  const paths = own.paths.filter((path) => last.paths.includes(path) && !companionsOf(own.home, path).length);
  const companions = paths.flatMap((path) => companionsOf(last.home, path));
  if (!companions.length || isInUse(last.copy)) return;
  for (const key of companions) move(`${last.home}/${key}`, `${own.home}/${key}`);
}

function makeLinks(own: LinkedCopy): void {
  const { copy, home, paths, target } = own;
  const { existsSync, mkdirSync, symlinkSync, writeFileSync } = builtin("fs");
  const { dirname, join } = builtin("path");
  for (const path of paths.filter((path) => !isLink(join(home, path)) && !statsOf(join(home, path)))) {
    mkdirSync(dirname(join(home, path)), { recursive: true, mode: 0o755 });
    symlinkSync(join(target, path), join(home, path), "junction");
  }
  if (!existsSync(sealOf(copy)) && !straysIn(own).length) attempt(() => writeFileSync(sealOf(copy), ""));
}

/** @param copy A real path. */
export function linkData(data: Data, copy: string, lease: Mark | undefined): void {
  const { join } = builtin("path");
  const { folder, place } = data;
  const own: LinkedCopy = {
    copy,
    target: folder,
    home: join(copy, TOP, place.folder),
    paths: place.writable.map(([path]) => path),
  };
  withLedger(data, (ledger) => {
    const known = copiesLinkedTo(data, ledger);
    const last = known.at(-1);
    ledger.copies = [...known.filter((each) => each.copy !== copy), own];
    for (const linked of ledger.copies) takeInStrays(linked, data, lease);
    if (last && last.copy !== copy) bringCompanions(last, own);
    fill(data, ledger, "");
    makeLinks(own);
  });
  redirectThroughLinks(own.paths.map((path) => [join(own.home, path), join(folder, path)]));
  // So that the cache may be deleted before the next start. If this fails, that start tries again.
  globalThis.process.once("exit", () =>
    attempt(() => {
      if (!straysIn(own).length) return;
      withLedger(data, () => {
        takeInStrays(own, data, lease);
        makeLinks(own);
      });
    }),
  );
}
