import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import { crc32 } from "node:zlib";
import { EXECUTABLE, type FileTable, OWN_BLOCKS, VALID_UTF8 } from "@baked/runtime/format";
import mime from "mime";
import type { Job } from "../job.ts";
import type { SourceFile } from "../sources/source.ts";
import { methodOf, type PackedBlock, toBlocks } from "./blocks.ts";
import { toContent } from "./layout.ts";

export interface PlacedFile extends SourceFile {
  hash: string;
  offset: number;
  hasOwnBlocks: boolean;
}

const toTable = (files: PlacedFile[], job: Job): FileTable => [
  files.map((file) => file.path),
  files.map((file) => file.bytes.length),
  files.map((file, i) => file.offset - (i ? files[i - 1].offset + files[i - 1].bytes.length : 0)),
  files.map((file) => mime.getType(posix.extname(file.path)) ?? "application/octet-stream"),
  files.map((file) => file.hash),
  files.map(
    (file) =>
      (file.executable ? EXECUTABLE : 0) | (isUtf8(file.bytes) ? VALID_UTF8 : 0) | (file.hasOwnBlocks ? OWN_BLOCKS : 0),
  ),
  files.map((file) => (file.hasOwnBlocks && methodOf(job) === "deflate" ? crc32(file.bytes) : 0)),
];

export async function storeFileTable(
  files: PlacedFile[],
  isCopied: boolean,
  isDataCompressed: boolean,
  job: Job,
): Promise<PackedBlock[]> {
  // Once the data has brought in the inflater, the table can use it for nothing.
  const compress = isDataCompressed ? methodOf(job) : job.settings.compress;
  // A lone file's table stays plain, so that its name and size can be read where its codec cannot run.
  // So does that of a copy, which is all that a later start reads.
  const settings = { ...job.settings, compress: files.length > 1 && !isCopied && compress };
  const [run] = await toBlocks([[toContent(Buffer.from(JSON.stringify(toTable(files, job))))]], { ...job, settings });
  return run.blocks;
}
