// What the build and the runtime agree on. docs/architecture.md describes it.

export type Bytes = Uint8Array<ArrayBuffer>;

export type Encoding = "base64" | "base85" | "escape";

/** `read` decodes and checks the block's literal; `size` is its length after decompression. */
export type Block = [size: number, read: () => Bytes, compressed?: 1];

/** Gives `output`, filled, or an array of its own of that length. */
export type Decompress = (input: Bytes, output: Bytes) => Bytes;

export interface Codec {
  name: "deflate" | "brotli" | "lzma";
  decompress: Decompress;
  decompressAsync(input: Bytes, output: Bytes): Promise<void>;
}

/** A payload's table of files, a column a field, because like values compress best side by side. */
export type FileTable = [
  paths: string[],
  sizes: number[],
  /** From the end of the file before to the start of this one: nearly always 0. */
  gaps: number[],
  types: string[],
  /** Empty where the runtime computes it, or nothing asks for it. */
  hashes: string[],
  flags: number[],
  /** For gzip's trailer; 0 unless the file has the flag OWN_BLOCKS and is deflated. */
  crcs: number[],
];

export const EXECUTABLE = 1;
export const VALID_UTF8 = 2;
/** The file fills its blocks, and all are deflate or brotli: it can be served as it is stored. */
export const OWN_BLOCKS = 4;

/** Where a file's bytes lie. */
export interface Storage {
  blocks: Block[];
  codec: Codec | undefined;
  offset: number;
  flags: number;
  crc: number;
}

/**
 * The key of a file's Storage. The HTTP handler may meet files that another release baked, so a change to
 * Storage, Block or the flags takes a new key; a file without the key is still served, uncompressed.
 */
export const STORAGE: unique symbol = /* @__PURE__ */ Symbol.for("baked.storage.1");

/** The printable ASCII that base85 leaves out: what needs escaping, and what text replacers match on. */
export const NOT_BASE85 = "\"'`\\<$_./";

/**
 * The empty final block that ends each deflated block, after a flush. Cut off, it lets a file's blocks
 * join into one stream.
 */
export const DEFLATE_END: readonly number[] = [3, 0];
