// No host resolves a directory, but each resolves a file in it, with conditions that only it knows in full.
import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isSamePath } from "@baked/core/internal";

/** No host reads a meaning into it. */
const PLAIN_NAME = /^[^.?#%*\\!][^?#%*\\!]*$/;

/** The relative path of one file near the top. */
function witnessIn(directory: string): string | undefined {
  const prefixes = [""];
  for (const prefix of prefixes) {
    const entries = readdirSync(join(directory, prefix), { withFileTypes: true }).filter(({ name }) =>
      PLAIN_NAME.test(name),
    );
    const file = entries.find((entry) => entry.isFile());
    if (file) return prefix + file.name;
    prefixes.push(...entries.filter((entry) => entry.isDirectory()).map(({ name }) => `${prefix}${name}/`));
  }
}

/** The first of `directories` from which the host itself takes a file under `path`. */
export async function confirmDirectory(
  path: string,
  directories: string[],
  ask: (path: string) => Promise<string | undefined>,
): Promise<string | undefined> {
  for (const directory of directories) {
    try {
      const witness = witnessIn(directory);
      const answer = witness && (await ask(`${path}/${witness}`));
      if (answer && isSamePath(realpathSync(answer), realpathSync(join(directory, witness)))) return directory;
    } catch {
      // If it is chosen all the same, baking it says what is wrong.
    }
  }
}
