// Keeps what a program wrote, when something else has to take its place. Nothing of ours ever removes it.
import { builtin } from "../builtin.ts";
import { statsOf } from "../copies/surroundings.ts";
import { COMPANION_ENDINGS } from "./format.ts";
import { attempt } from "./marks.ts";
import { move } from "./move.ts";

/** Moves these keys of `top` away, in their order, and gives the new path of the last. */
export type SetAside = (top: string, keys: string[]) => string;

/** The key of the file that this one would be a companion of, or else its own. */
export function mainKeyOf(key: string): string {
  const ending = COMPANION_ENDINGS.find((each) => key.endsWith(each));
  return ending ? key.slice(0, -ending.length) : key;
}

/** Those that are there. Left behind, a journal would be played into the wrong database. */
export const companionsOf = (top: string, key: string): string[] =>
  COMPANION_ENDINGS.map((ending) => key + ending).filter((each) => statsOf(`${top}/${each}`));

function haveSameBytes(first: string, second: string): boolean {
  const { lstatSync, readFileSync } = builtin("fs");
  const compare = (): boolean =>
    lstatSync(first).size === lstatSync(second).size && readFileSync(first).equals(readFileSync(second));
  return attempt(compare) ?? false;
}

/** All that it is given goes into one new folder, which is named by the time. */
export function createSetAside(cache: string, owner: string): SetAside {
  const { mkdirSync, mkdtempSync, readdirSync, unlinkSync } = builtin("fs");
  const { join } = builtin("path");
  const shelf = join(cache, "set-aside", owner);
  let folder: string | undefined;
  return (top, keys) => {
    const last = keys.at(-1) as string;
    mkdirSync(shelf, { recursive: true, mode: 0o700 });
    // A program may write the same at every start, and would in time fill the disk.
    const twins = keys.length > 1 ? [] : readdirSync(shelf).sort().slice(-2);
    const twin = twins.map((name) => join(shelf, name, last)).find((path) => haveSameBytes(path, join(top, last)));
    if (twin) {
      unlinkSync(join(top, last));
      return twin;
    }
    folder ??= mkdtempSync(join(shelf, `${new Date().toISOString().replace(/[:.]/g, "-")}-`));
    for (const key of keys) move(join(top, key), join(folder, key));
    return join(folder, last);
  };
}

/** Not console.warn, which a program that imports this one may have taken over, nor emitWarning, which comes later. */
export function tell(line: string): void {
  attempt(() => builtin("fs").writeSync(2, `unplugin-baked: ${line}\n`));
}
