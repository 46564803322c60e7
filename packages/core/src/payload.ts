import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import { crc32 } from "node:zlib";
import { EXECUTABLE, type FileTable, OWN_BLOCKS, VALID_UTF8 } from "@baked/runtime/format";
import mime from "mime";
import type { Job } from "./job.ts";
import { type Content, layOut } from "./layout.ts";
import { methodOf, type PackedBlock, pack, sum, toContent } from "./pack.ts";
import type { FileContents } from "./read.ts";
import type { FileStats } from "./report.ts";
import { encodedLength } from "./string-encoder.ts";

export interface SourceFile extends FileContents {
  /** Its key. */
  path: string;
}

export interface Payload {
  /** The file table, for the forms that have one. */
  table: PackedBlock[];
  blocks: PackedBlock[];
  files: FileStats[];
}

interface Placement {
  offset: number;
  hasOwnBlocks: boolean;
  /** Its share of its run's literals. */
  storedSize: number;
}

const NOWHERE: Placement = { offset: 0, hasOwnBlocks: false, storedSize: 0 };

export const byPath = (a: { path: string }, b: { path: string }): number => (a.path < b.path ? -1 : 1);

async function packTable(table: FileTable, isDataCompressed: boolean, job: Job): Promise<PackedBlock[]> {
  const [paths] = table;
  // Once the data has brought in the inflater, the table can use it for nothing.
  const compress = isDataCompressed ? methodOf(job) : job.settings.compress;
  // A lone file's table stays plain, so that its name and size can be read where its codec cannot run.
  const settings = { ...job.settings, compress: paths.length > 1 && compress };
  const [run] = await pack([[toContent(Buffer.from(JSON.stringify(table)))]], { ...job, settings });
  return run.blocks;
}

/** Stores each distinct content once, and records where each file lies. */
export async function buildPayload(sources: SourceFile[], withTable: boolean, job: Job): Promise<Payload> {
  const distinct = new Map<string, Content>();
  const files = sources.toSorted(byPath).map((file) => {
    const content = toContent(file.bytes);
    if (!distinct.has(content.digest)) distinct.set(content.digest, content);
    return { ...file, digest: content.digest };
  });
  const runs = await pack(layOut([...distinct.values()]), job);

  const placements = new Map<string, Placement>();
  let offset = 0;
  for (const { contents, blocks } of runs) {
    const ratio =
      sum(blocks, ({ bytes }) => encodedLength(bytes, job.settings.encoding)) / sum(blocks, ({ size }) => size);
    const hasOwnBlocks = contents.length === 1 && blocks[0].isCompressed;
    for (const { bytes, digest } of contents) {
      placements.set(digest, { offset, hasOwnBlocks, storedSize: Math.round(bytes.length * ratio) });
      offset += bytes.length;
    }
  }

  const placed = files.map((file) => ({
    ...file,
    ...(placements.get(file.digest) ?? NOWHERE),
    hash: file.digest.slice(0, 16),
    type: mime.getType(posix.extname(file.path)) ?? "application/octet-stream",
  }));
  const blocks = runs.flatMap((run) => run.blocks);
  const toTable = (): FileTable => [
    placed.map((file) => file.path),
    placed.map((file) => file.bytes.length),
    placed.map((file, i) => file.offset - (i ? placed[i - 1].offset + placed[i - 1].bytes.length : 0)),
    placed.map((file) => file.type),
    placed.map((file) => file.hash),
    placed.map(
      (file) =>
        (file.executable ? EXECUTABLE : 0) |
        (isUtf8(file.bytes) ? VALID_UTF8 : 0) |
        (file.hasOwnBlocks ? OWN_BLOCKS : 0),
    ),
    placed.map((file) => (file.hasOwnBlocks && methodOf(job) === "deflate" ? crc32(file.bytes) : 0)),
  ];
  return {
    table: withTable
      ? await packTable(
          toTable(),
          blocks.some((block) => block.isCompressed),
          job,
        )
      : [],
    blocks,
    files: placed.map(({ path, bytes, hash, executable, storedSize, digest }) => ({
      path,
      size: bytes.length,
      // Only the first of several equal files pays for their content.
      storedSize: distinct.delete(digest) ? storedSize : 0,
      hash,
      executable,
    })),
  };
}
