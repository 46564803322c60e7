import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import { crc32 } from "node:zlib";
import { EXECUTABLE, type FileTable, OWN_BLOCKS, VALID_UTF8 } from "@baked/runtime/format";
import type { Job } from "../job.ts";
import type { SourceFile } from "../sources/source.ts";
import { type PackedBlock, toBlocks } from "./blocks.ts";
import { compressorOf, type Method } from "./compressors.ts";
import { OWN_RUN_SIZE, toContent } from "./layout.ts";

export interface PlacedFile extends SourceFile {
  hash: string;
  offset: number;
  hasOwnBlocks: boolean;
}

export interface StoredTable {
  blocks: PackedBlock[];
  /** Whether the runtime has to compute the hashes of small files. */
  lacksHashes: boolean;
}

/** From this many, small files' hashes take more room than the code that computes them. */
const LEAST_HASHES_TO_OMIT = 100;

const isSmall = (file: PlacedFile): boolean => file.bytes.length < OWN_RUN_SIZE;

async function toTable(files: PlacedFile[], method: Method, hashOf: (file: PlacedFile) => string): Promise<FileTable> {
  const { default: mime } = await import("mime");
  // HTTP has no coding for LZMA, and some releases of `/http` would send such blocks as brotli.
  const isServable = (file: PlacedFile): boolean => file.hasOwnBlocks && method !== "lzma";
  return [
    files.map((file) => file.path),
    files.map((file) => file.bytes.length),
    files.map((file, i) => file.offset - (i ? files[i - 1].offset + files[i - 1].bytes.length : 0)),
    files.map((file) => mime.getType(posix.extname(file.path)) ?? "application/octet-stream"),
    files.map(hashOf),
    files.map(
      (file) =>
        (file.executable ? EXECUTABLE : 0) |
        (isUtf8(file.bytes) ? VALID_UTF8 : 0) |
        (isServable(file) ? OWN_BLOCKS : 0),
    ),
    files.map((file) => (file.hasOwnBlocks && method === "deflate" ? crc32(file.bytes) : 0)),
  ];
}

export async function storeFileTable(
  files: PlacedFile[],
  isCopied: boolean,
  isDataCompressed: boolean,
  job: Job,
): Promise<StoredTable> {
  const { method } = compressorOf(job);
  const lacksHashes = !isCopied && new Set(files.filter(isSmall).map(({ hash }) => hash)).size >= LEAST_HASHES_TO_OMIT;
  // Nothing asks a copy's files for their hashes.
  const table = await toTable(files, method, (file) => (isCopied || (lacksHashes && isSmall(file)) ? "" : file.hash));
  // Once the data has brought in the inflater, the table can use it for nothing.
  const compress = isDataCompressed ? method : job.settings.compress;
  // A lone file's table stays plain, so that its name and size can be read where its codec cannot run.
  // So does that of a copy, which is all that a later start reads.
  const settings = { ...job.settings, compress: files.length > 1 && !isCopied && compress };
  const [{ blocks }] = await toBlocks([[toContent(Buffer.from(JSON.stringify(table)))]], { ...job, settings });
  return { blocks, lacksHashes };
}
