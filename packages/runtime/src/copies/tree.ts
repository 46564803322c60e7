import { readFileTable } from "../file.ts";
import type { Block, Codec } from "../format.ts";
import type { BakedFile } from "../index.ts";

/** Files that may be copied to disk. */
export interface Tree {
  /** Of their names, contents and executable bits, in 32 hex digits. */
  digest: string;
  files(): BakedFile[];
}

export function bakedTree(digest: string, table: Block[], blocks: Block[], codec?: Codec): Tree {
  let files: BakedFile[] | undefined;
  return { digest, files: () => (files ??= readFileTable(table, blocks, codec)) };
}
