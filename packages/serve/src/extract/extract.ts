import { randomUUID } from "node:crypto";
import { lstat, mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { BakedError } from "@baked/runtime/error";
import type { BakedFile, BakedFS } from "@baked/runtime/index";
import { chunksOf } from "../chunks.ts";
import { checkIsFS, directoriesOf } from "../directories.ts";
import { realDisk } from "./disk.ts";
import { checkNames } from "./names.ts";
import { type Renamer, replace } from "./replace.ts";

const PARALLEL_WRITES = 8;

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
async function writeWhole(file: BakedFile, path: string, disk: Renamer): Promise<void> {
  const draft = join(dirname(path), `.baked-${randomUUID()}`);
  try {
    await writeFile(draft, chunksOf(file, 0, file.size), { flag: "wx", mode: file.executable ? 0o777 : 0o666 });
    if (await replace(draft, path, disk)) return;
    throw new BakedError(
      "EISDIR",
      `Cannot extract ${path}: a directory is there. Remove it, or extract elsewhere.`,
      path,
    );
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/**
 * Writes every file below `directory`, replacing files of the same name and leaving others alone.
 * If the disk cannot hold one of the names, nothing is written.
 */
export async function extract(fs: BakedFS, directory: string | URL): Promise<void> {
  checkIsFS(fs, "extract");
  if (!directory) throw new BakedError("EINVAL", "extract() needs a directory to write to, as its second argument.");
  const root = resolve(directory instanceof URL ? fileURLToPath(directory) : directory);
  const disk = realDisk(root);
  const directories = [...directoriesOf(fs)].filter(Boolean);
  await checkNames([...directories, ...fs.keys()], disk);
  await mkdir(root, { recursive: true });
  for (const key of directories) await makeDirectory(join(root, key));

  const queue = [...fs].map(([key, file]) => ({ file, path: join(root, key) }));
  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    for (let next = queue.pop(); next && !errors.length; next = queue.pop()) {
      await writeWhole(next.file, next.path, disk).catch((error) => errors.push(error));
    }
  };
  // Every write has ended by the time a failure is reported.
  await Promise.all(Array.from({ length: PARALLEL_WRITES }, work));
  if (errors.length) throw errors[0];
}
