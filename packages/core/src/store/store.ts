import { sha256 } from "../digest.ts";
import { encodedLength } from "../encodings.ts";
import type { Job } from "../job.ts";
import type { FileStats } from "../report.ts";
import { sum } from "../size.ts";
import type { Source, SourceFile } from "../sources/source.ts";
import { type PackedBlock, toBlocks } from "./blocks.ts";
import { compressorOf, type Method } from "./compressors.ts";
import { type PlacedFile, type StoredTable, storeFileTable } from "./file-table.ts";
import { type Content, layOut, toContent } from "./layout.ts";

export interface StoredContents {
  blocks: PackedBlock[];
  /** Of the blocks that are compressed. */
  method: Method;
  files: FileStats[];
  /** The same files, each with its place in the blocks. */
  placed: (PlacedFile & { digest: string })[];
}

export interface Stored extends Omit<StoredContents, "placed"> {
  /** The file table, for the forms that have one. */
  table: StoredTable | undefined;
  /** For the shapes that are copied to disk: of all names, contents and executable bits. */
  digest: string | undefined;
}

interface Placement {
  offset: number;
  hasOwnBlocks: boolean;
  /** Its share of its run's literals. */
  storedSize: number;
}

const NOWHERE: Placement = { offset: 0, hasOwnBlocks: false, storedSize: 0 };

/** Stores each distinct content once, and records where each file lies. */
export async function storeContents(sources: SourceFile[], job: Job): Promise<StoredContents> {
  const distinct = new Map<string, Content>();
  const files = sources.map((file) => {
    const content = toContent(file.bytes);
    if (!distinct.has(content.digest)) distinct.set(content.digest, content);
    return { ...file, digest: content.digest };
  });
  const { method } = compressorOf(job);
  const runs = await toBlocks(layOut([...distinct.values()], method), job);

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
  }));
  return {
    blocks: runs.flatMap((run) => run.blocks),
    placed,
    method,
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

export async function store({ files, shape }: Source, job: Job): Promise<Stored> {
  const { placed, ...contents } = await storeContents(files, job);
  const hasTable = shape !== "bytes" && shape !== "text";
  const isCopied = shape === "path" || shape === "dir-path" || shape === "tree";
  const identity = isCopied && JSON.stringify(placed.map(({ path, digest, executable }) => [path, digest, executable]));
  const isCompressed = contents.blocks.some((block) => block.isCompressed);
  return {
    ...contents,
    table: hasTable ? await storeFileTable(placed, isCopied, isCompressed, job) : undefined,
    digest: identity ? sha256(identity).slice(0, 32) : undefined,
  };
}
