// Turns what was gathered into the payload's blocks, and what the launcher must know to read them.
import { crc32 } from "node:zlib";
import {
  type BakeStats,
  type Job,
  type Skipped,
  sha256,
  storeContents,
  sum,
  targetOf,
  toSource,
} from "@baked/core/internal";
import { needsOf } from "@baked/runtime/copies/needs";
import { parentsOf } from "@baked/runtime/path";
import type { FileEntry, Program, ProgramTable } from "@baked/runtime/program/format";
import type { Contents } from "./contents.ts";

export interface Packed {
  payload: Omit<Program, "entry" | "isModule" | "hasPackages" | "place">;
  /** What the payload's digest would be if no file were executable. */
  digestWithoutBits: string;
  blocks: Uint8Array[];
  /** Its `storedSize` is that of the blocks before they are encoded. */
  stats: BakeStats;
}

function emptyDirectoriesOf({ files, emptyDirectories }: Contents): string[] {
  const implied = new Set(["", ...[...files.keys()].flatMap(parentsOf)]);
  return [...emptyDirectories].filter((key) => !implied.has(key)).sort();
}

/** Packages mark many scripts as executable, and those run from any disk. */
const needsExecutableDisk = (bytes: Uint8Array): boolean =>
  Boolean(targetOf(bytes.subarray(0, 4096))) || /^#!(?!.*node)/.test(Buffer.from(bytes.subarray(0, 80)).toString());

export async function pack(contents: Contents, unsortedSkipped: Skipped[], job: Job): Promise<Packed> {
  const { files, skipped, rawSize } = toSource("tree", [...contents.files.values()], unsortedSkipped, job);
  const stored = await storeContents(files, job);
  const table: ProgramTable = {
    files: stored.placed
      .map(({ path, bytes, offset, executable }): FileEntry => [path, bytes.length, offset, executable ? 1 : 0])
      .sort((a, b) => a[2] - b[2]),
    links: [...contents.links].sort(([a], [b]) => (a < b ? -1 : 1)),
    emptyDirectories: emptyDirectoriesOf(contents),
  };
  const tableFile = { path: "table", bytes: Buffer.from(JSON.stringify(table)), executable: false };
  const tableBlocks = (await storeContents([tableFile], job)).blocks;
  const blocks = [...tableBlocks, ...stored.blocks];

  const { encoding } = job.settings;
  const digestOf = (countsBit: boolean): string => {
    const identity = stored.placed.map(({ path, digest, executable }) => [path, digest, countsBit && executable]);
    return sha256(JSON.stringify([identity, table.links, table.emptyDirectories])).slice(0, 32);
  };
  const needs = needsOf(
    files.map(({ path, bytes, executable }) => [path, { executable: executable && needsExecutableDisk(bytes) }]),
  );
  return {
    payload: {
      digest: digestOf(true),
      needs: { ...needs, hasScripts: true },
      encoding,
      method: stored.method,
      blocks: blocks.map(({ size, bytes, isCompressed }) => [size, crc32(bytes), isCompressed ? 1 : 0]),
      tableBlockCount: tableBlocks.length,
    },
    digestWithoutBits: digestOf(false),
    blocks: blocks.map(({ bytes }) => bytes),
    stats: { files: stored.files, skipped, rawSize, storedSize: sum(blocks, ({ bytes }) => bytes.length) },
  };
}
