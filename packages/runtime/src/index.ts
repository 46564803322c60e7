export { decode } from "./decode.ts";
export { BakedError } from "./error.ts";

// No alias may stand between these and the entry, or TypeScript cannot name them in a library's declarations.

/** One baked file. Nothing is decoded until it is read. */
export interface BakedFile {
  /** Its key in the `BakedFS` that gave it, or its name if it was imported alone. */
  readonly path: string;
  readonly name: string;
  /** In bytes, uncompressed. */
  readonly size: number;
  /** The MIME type, found from the name at build time. */
  readonly type: string;
  /** The first 16 hex digits of its SHA-256. */
  readonly hash: string;
  readonly executable: boolean;
  /** The caller's own copy. The range works as in `Array#slice`, and only the blocks in it are decoded. */
  bytes(start?: number, end?: number): Uint8Array<ArrayBuffer>;
  /** A byte-order mark picks the charset, then `charset`, then UTF-8. Invalid text throws. */
  text(charset?: string): string;
  json<T = unknown>(charset?: string): T;
  blob(): Blob;
  dataURL(): string;
  /** Decodes one block at a time, as the reader asks for it. */
  stream(start?: number, end?: number): ReadableStream<Uint8Array<ArrayBuffer>>;
  /** As `bytes()`, with the platform's asynchronous decompressor. */
  load(): Promise<Uint8Array<ArrayBuffer>>;
}

/**
 * A baked directory. Keys look like `a/b.txt`: sorted, in NFC, with no leading slash.
 * `Known` lists names for the editor to suggest; any string is accepted.
 */
export interface BakedFS<Known extends string = string> extends ReadonlyMap<string, BakedFile> {
  /** As `get`, but throws with the code `ENOENT` or `EISDIR`. */
  open(path: Known | (string & {})): BakedFile;
  read(path: Known | (string & {})): Uint8Array<ArrayBuffer>;
  readText(path: Known | (string & {}), charset?: string): string;
  /** The direct children of a directory (the root by default), sorted by name. */
  readdir(path?: string): { name: string; path: string; isDirectory: boolean }[];
  /** A subdirectory as a filesystem of its own. */
  sub(path: string): BakedFS;
}

/** For `instanceof`. It goes by shape, since each bundle and library carries its own runtime. */
interface InstanceCheck<T> {
  [Symbol.hasInstance](value: unknown): value is T;
}

const withMethods = <T>(...names: (keyof T)[]): InstanceCheck<T> => ({
  [Symbol.hasInstance]: (value: unknown): value is T =>
    names.every((name) => typeof (value as T)?.[name] === "function"),
});

export const BakedFile: InstanceCheck<BakedFile> = /* @__PURE__ */ withMethods<BakedFile>("bytes", "dataURL", "load");
export const BakedFS: InstanceCheck<BakedFS> = /* @__PURE__ */ withMethods<BakedFS>("open", "readText", "sub");
