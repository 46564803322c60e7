// The folder in which a program's data lives, and our record of it.
import { builtin } from "../../builtin.ts";
import { homeDirectory, isDiskFull } from "../../copies/cache-folder.ts";
import { writeWhole } from "../../copies/drafts.ts";
import { BakedError } from "../../error.ts";
import { removeAbandonedDrafts } from "../cleaning.ts";
import { type Place, RECORDS_FOLDER } from "../format.ts";
import { inTurn } from "../lock.ts";
import { attempt } from "../marks.ts";
import type { Payload } from "../payload.ts";
import { readJson } from "../receipt.ts";

export interface Data {
  /** A real path. */
  folder: string;
  /** Holds the ledger and drafts, and what is set aside. */
  records: string;
  place: Place;
  open(): Payload;
}

/** A copy that has links to the data. `home` is where their paths start. */
export interface LinkedCopy {
  copy: string;
  /** Where the links lead. That is elsewhere if the data folder was copied, and the ledger with it. */
  target: string;
  home: string;
  paths: string[];
}

/** Every version of the program reads it, and so will those that later releases make. */
export interface Ledger {
  /** The paths that have been filled, each with the folder where it starts, relative to the data folder. */
  filled: [path: string, home: string][];
  /** The one that was started last comes last. */
  copies: LinkedCopy[];
}

function userDataDirectory(): string {
  const { isAbsolute, join } = builtin("path");
  const { env, platform } = globalThis.process;
  const chosen = platform === "win32" ? env.LOCALAPPDATA : env.XDG_DATA_HOME;
  if (chosen && isAbsolute(chosen)) return chosen;
  if (platform === "win32") return join(homeDirectory(), "AppData/Local");
  return join(homeDirectory(), platform === "darwin" ? "Library/Application Support" : ".local/share");
}

/** No other folder is tried, as it would be for a copy: the program would seem to have lost its data. */
function explainingFaults<Result>({ name }: Place, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof BakedError) throw cause;
    const [code, advice] = isDiskFull(cause)
      ? ["ENOSPC", "Free some space on its disk."]
      : ["EACCES", "Mend that, or set BAKED_DATA_DIR to a folder that you can write."];
    const { message, path } = cause as NodeJS.ErrnoException;
    throw new BakedError(code, `${name} cannot use its data folder (${message}). ${advice}`, path, { cause });
  }
}

export function openDataFolder(place: Place, open: () => Payload): Data {
  const { mkdirSync, realpathSync } = builtin("fs");
  const { join, resolve } = builtin("path");
  const { env } = globalThis.process;
  return explainingFaults(place, () => {
    // A child that starts the program again may have another working directory.
    if (env.BAKED_DATA_DIR) env.BAKED_DATA_DIR = resolve(env.BAKED_DATA_DIR);
    const path = env.BAKED_DATA_DIR || join(userDataDirectory(), place.name as string);
    mkdirSync(path, { recursive: true, mode: 0o700 });
    const folder = realpathSync(path);
    return { folder, records: join(folder, RECORDS_FOLDER), place, open };
  });
}

/** Does the work while no other start does, and keeps what it changes in the ledger. */
export function withLedger<Result>({ records, place }: Data, work: (ledger: Ledger) => Result): Result {
  const { join } = builtin("path");
  const path = join(records, "ledger.json");
  return explainingFaults(place, () =>
    inTurn(join(records, "turns"), () => {
      attempt(() => removeAbandonedDrafts(records));
      const ledger: Ledger = { filled: [], copies: [], ...readJson<Ledger>(path) };
      const before = JSON.stringify(ledger);
      const result = work(ledger);
      const after = JSON.stringify(ledger);
      // Data that is whole will do on a read-only disk too.
      if (after !== before) writeWhole(path, Buffer.from(after), false, records, () => true);
      return result;
    }),
  );
}
