// Where no link can lead from a copy to the data, the copy lies in the data folder, around the data, as if it were installed.
import { builtin } from "../../builtin.ts";
import { claimFolder } from "../../copies/cache-folder.ts";
import { fenceLookups, foreignModulesAbove } from "../../copies/surroundings.ts";
import { BakedError } from "../../error.ts";
import { removeBakedFiles } from "../cleaning.ts";
import { belongsTo, RESIDENT_COPY } from "../format.ts";
import { isInUse } from "../leases.ts";
import { pause } from "../lock.ts";
import { type Copy, TOP } from "../names.ts";
import { isSampleCurrent, readReceipt } from "../receipt.ts";
import { fill, moveMissing } from "./filling.ts";
import { type Data, type Ledger, withLedger } from "./folder.ts";
import { copiesLinkedTo, takeInStrays } from "./linked.ts";

/** A program that has replaced its own file may start the new version just before it ends. */
const LONGEST_WAIT_MS = 5000;

const copyIn = ({ folder }: Data): string => builtin("path").join(folder, RESIDENT_COPY);

/** On Windows a link to a file needs a privilege, and SQLite would keep its journal beside the link. */
export const mustReside = (data: Data): boolean =>
  builtin("fs").existsSync(copyIn(data)) ||
  (globalThis.process.platform === "win32" && data.place.writable.some(([, kind]) => kind === "file"));

function waitUntilUnused(copies: string[], { folder, place }: Data): void {
  for (const end = Date.now() + LONGEST_WAIT_MS; copies.some((copy) => isInUse(copy)); pause()) {
    if (Date.now() < end) continue;
    const message = `Another version of ${place.name} is running with the data in ${folder}. Stop it, and start this one again.`;
    throw new BakedError("EBUSY", message, folder);
  }
}

/** An earlier version may have had links, or its folder in another place. A user may have put data at the top too. */
function gatherData(data: Data, ledger: Ledger, home: string): void {
  const { join } = builtin("path");
  const isInside = ([path, from]: [string, string]): boolean => !`${from}/${path}`.split(/[\\/]/).includes("..");
  const elsewhere = ledger.filled.filter((each) => each[1] !== home && isInside(each));
  const moveHere = (from: string, path: string): void =>
    moveMissing(join(data.folder, from), join(data.folder, home), path, data);
  for (const [path] of data.place.writable) {
    for (const [other, from] of elsewhere) {
      if (belongsTo(other, path)) moveHere(from, path);
      else if (belongsTo(path, other)) moveHere(from, other);
    }
    moveHere("", path);
  }
}

/** Gives the copy's folder, once `occupy` has made this version's files whole in it. */
export function reside(data: Data, version: string, occupy: (copy: Copy) => void): string {
  const copy: Copy = { folder: copyIn(data), cache: data.records, version };
  const { folder } = copy;
  const home = [RESIDENT_COPY, TOP, data.place.folder].filter(Boolean).join("/");
  withLedger(data, (ledger) => {
    // Whoever can write to it could put other code in the copy's place.
    claimFolder(data.folder);
    const foreign = foreignModulesAbove(folder);
    if (foreign) throw Error(`scripts in ${folder} would load packages from ${foreign}, which someone else can write`);
    const linkedCopies = copiesLinkedTo(data, ledger);
    waitUntilUnused(
      linkedCopies.map((linked) => linked.copy),
      data,
    );
    for (const linked of linkedCopies) takeInStrays(linked, data);
    ledger.copies = [];
    const receipt = isSampleCurrent(copy) ? undefined : readReceipt(folder);
    if (receipt && receipt.version !== version) {
      waitUntilUnused([folder], data);
      removeBakedFiles(claimFolder(folder), receipt);
    }
    occupy(copy);
    gatherData(data, ledger, home);
    fill(data, ledger, home);
  });
  fenceLookups(folder);
  return folder;
}
