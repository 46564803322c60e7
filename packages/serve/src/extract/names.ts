// Which keys a disk can hold.
import { Buffer } from "node:buffer";
import { BakedError } from "@baked/runtime/error";

export interface Disk {
  platform: NodeJS.Platform;
  /** The directory to extract to. */
  root: string;
  /** Whether two names that differ only in case are two files there. */
  keepsApart(name: string, other: string): Promise<boolean>;
}

const LONGEST_NAME = 255;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)/i;

const ignoresCase = (platform: NodeJS.Platform): boolean => platform === "win32" || platform === "darwin";

function windowsProblem(name: string): string | undefined {
  const forbidden = [...name].find((char) => char < " " || '<>:"\\|?*'.includes(char));
  if (forbidden) return `Windows allows no ${JSON.stringify(forbidden)} in a name`;
  if (/[. ]$/.test(name)) return "Windows drops a dot or a space from the end of a name";
  if (WINDOWS_DEVICE.test(name)) return `Windows takes "${name}" for a device`;
}

function nameProblem(name: string, platform: NodeJS.Platform): string | undefined {
  if (/^\.{0,2}$|[\0\p{Surrogate}]/u.test(name)) return `no file can be named ${JSON.stringify(name)}`;
  const [length, unit] = ignoresCase(platform) ? [name.length, "characters"] : [Buffer.byteLength(name), "bytes"];
  if (length > LONGEST_NAME) return `a name has ${length} ${unit}, and the most is ${LONGEST_NAME}`;
  return platform === "win32" ? windowsProblem(name) : undefined;
}

function lengthProblem(path: string, platform: NodeJS.Platform): string | undefined {
  // Node reaches long paths on Windows by their `\\?\` form.
  const longest = platform === "win32" ? 32_767 : platform === "darwin" ? 1023 : 4095;
  return Buffer.byteLength(path) > longest ? `the whole path is longer than ${longest} bytes` : undefined;
}

/** Windows maps one character to one. Other disks fold in full, so that "ß" is "ss". */
function foldCase(key: string, platform: NodeJS.Platform): string {
  if (platform !== "win32") return key.toLowerCase().toUpperCase().normalize("NFD");
  return key.replace(/./gs, (char) => (char.toUpperCase().length === 1 ? char.toUpperCase() : char));
}

const nameOf = (key: string): string => key.slice(key.lastIndexOf("/") + 1);

/** @param keys Those of the directories, parents first, and then those of the files. */
export async function checkNames(keys: string[], { platform, root, keepsApart }: Disk): Promise<void> {
  for (const key of keys) {
    const problem = nameProblem(nameOf(key), platform) ?? lengthProblem(`${root}/${key}`, platform);
    if (problem)
      throw new BakedError(
        "EINVAL",
        `Cannot extract "${key}" into ${root}: ${problem}. Rename it, or leave it out with exclude.`,
        key,
      );
  }

  const seen = new Map<string, string>();
  for (const key of keys) {
    // With the parent as it is spelt, since two parents that have passed are two directories.
    const folded = key.replace(/[^/]*$/, (name) => foldCase(name, platform));
    const other = seen.get(folded);
    seen.set(folded, key);
    if (other === undefined || (!ignoresCase(platform) && (await keepsApart(nameOf(other), nameOf(key))))) continue;
    throw new BakedError(
      "ECOLLISION",
      `Cannot extract both "${other}" and "${key}" into ${root}, where case does not tell names apart. Rename one, or leave it out with exclude.`,
      key,
    );
  }
}
