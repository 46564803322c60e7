import { existsSync } from "node:fs";
import { lstat, mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Disk } from "./names.ts";
import type { Renamer } from "./replace.ts";

/** By trial, since Linux too can mount a disk that ignores case. It leaves nothing behind, not even `root`. */
async function keepsApart(root: string, name: string, other: string): Promise<boolean> {
  let nearest = root;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  const trial = await mkdtemp(join(nearest, ".baked-"));
  try {
    await mkdir(join(trial, name));
    return !existsSync(join(trial, other));
  } finally {
    await rm(trial, { recursive: true, force: true });
  }
}

export const realDisk = (root: string): Disk & Renamer => ({
  platform: process.platform,
  root,
  keepsApart: (name, other) => keepsApart(root, name, other),
  rename,
  isDirectory: (path) =>
    lstat(path).then(
      (stats) => stats.isDirectory(),
      () => false,
    ),
  wait: (milliseconds) => new Promise((done) => setTimeout(done, milliseconds)),
});
