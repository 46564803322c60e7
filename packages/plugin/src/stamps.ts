// A stamp ties a file's text to its inputs. `--check` goes by it and not by baking the same text again, because
// another machine's zlib may compress the same files to other bytes.
import { readFileSync } from "node:fs";
import { sha256 } from "@baked/core/internal";

export const shortDigest = (text: string): string => sha256(text).slice(0, 16);

/**
 * Where a file is executable there is a second stamp, without that, for a platform that cannot tell.
 * @param describe Gives the inputs as data, with or without their executable bits.
 */
export function stampsOf(describe: (countsBit: boolean) => unknown, code: string): string[] {
  const inputs = [true, false].map((countsBit) => JSON.stringify(describe(countsBit)));
  return [...new Set(inputs)].map((text) => shortDigest(text + code));
}

export function stampsMatch(written: string[], expected: string[], platform: NodeJS.Platform): boolean {
  if (platform === "win32") return written.at(-1) === expected.at(-1);
  // Some releases write no second stamp.
  return written.every((stamp, i) => stamp === expected[i]);
}

/** Git may have changed the line ends. A file that cannot be read is empty. */
export function readText(path: string): string {
  try {
    return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  } catch {
    return "";
  }
}
