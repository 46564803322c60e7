import { randomUUID } from "node:crypto";
import { lstat, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { BakedError } from "@baked/runtime/error";
import type { BakedFile, BakedFS } from "@baked/runtime/types";
import { plainBody } from "./bodies.ts";
import { checkIsFS, directoriesOf } from "./directories.ts";

const PARALLEL_WRITES = 8;

function placeOf(key: string, root: string): string {
  // On Windows, a name baked elsewhere could hold a separator or a drive.
  const isUnsafe = key.split("/").includes("..") || (sep === "\\" && /[\\:]/.test(key));
  if (isUnsafe)
    throw new BakedError("EINVAL", `"${key}" cannot be written inside ${root}. Leave it out with exclude.`, key);
  return join(root, key);
}

async function makeDirectory(path: string): Promise<void> {
  await mkdir(path).catch((error) => {
    if (error.code !== "EEXIST") throw error;
  });
  const stats = await lstat(path);
  if (stats.isDirectory()) return;
  const kind = stats.isSymbolicLink() ? "link" : "file";
  throw new BakedError(
    "ENOTDIR",
    `Cannot extract into ${path}: a ${kind} is there. Remove it, or extract elsewhere.`,
    path,
  );
}

/** A rename replaces a link instead of following it, and lets no reader see a part of the file. */
async function writeWhole(file: BakedFile, path: string): Promise<void> {
  const draft = join(dirname(path), `.baked-${randomUUID()}`);
  try {
    await writeFile(draft, plainBody(file, 0, file.size).chunks(), {
      flag: "wx",
      mode: file.executable ? 0o777 : 0o666,
    });
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true });
    if ((cause as NodeJS.ErrnoException).code !== "EISDIR") throw cause;
    throw new BakedError(
      "EISDIR",
      `Cannot extract ${path}: a directory is there. Remove it, or extract elsewhere.`,
      path,
      { cause },
    );
  }
}

/** Writes every file below `directory`, replacing files of the same name and leaving others alone. */
export async function extract(fs: BakedFS, directory: string | URL): Promise<void> {
  checkIsFS(fs, "extract");
  if (!directory) throw new BakedError("EINVAL", "extract() needs a directory to write to, as its second argument.");
  const root = resolve(directory instanceof URL ? fileURLToPath(directory) : directory);
  const queue = [...fs].map(([key, file]) => ({ file, path: placeOf(key, root) }));
  await mkdir(root, { recursive: true });
  for (const key of directoriesOf(fs)) if (key) await makeDirectory(placeOf(key, root));

  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    for (let next = queue.pop(); next && !errors.length; next = queue.pop()) {
      await writeWhole(next.file, next.path).catch((error) => errors.push(error));
    }
  };
  // Every write has ended by the time a failure is reported.
  await Promise.all(Array.from({ length: PARALLEL_WRITES }, work));
  if (errors.length) throw errors[0];
}
