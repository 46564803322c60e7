// What the build and an executable's launcher agree on.
import type { Program } from "../program/format.ts";

/** The key of the asset that holds the blocks, end to end. */
export const PAYLOAD_ASSET = "payload";

/**
 * Node runs what was put into it if `:1` follows this text in its file, and is a plain Node if `:0` does. The text must
 * be there only once, so it is put together where no minifier can do that beforehand.
 */
export const fuseName = (): string => Buffer.from("NODE_SEA_FUSE_").toString() + FUSE_ID;
const FUSE_ID = "fce680ab2cc467b6e072b8b5df1996b2";

export interface CarriedNode {
  /** Of its bytes and the launcher's, in 32 hex digits. Executables with the same one share a plain Node. */
  digest: string;
  /** Where the fuse was before the program was put in. */
  fuseOffset: number;
}

export interface Executable {
  program: Program;
  node: CarriedNode;
  /** The stored length of each block. */
  lengths: number[];
  /** What each byte of the asset was combined with by XOR, to hide a fuse in it. It is nearly always 0. */
  mask: number;
}
