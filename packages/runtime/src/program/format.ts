// What the build and a program's launcher agree on. All paths are relative to the program's top, with forward slashes.
import type { Needs } from "../copies/needs.ts";
import type { Codec, Encoding } from "../format.ts";

/** Starts each line of the payload. Engines skip a comment sooner than a literal, and minifiers keep one like this. */
export const PAYLOAD_MARK = "//!baked ";

/** `sum` is the CRC-32 of the bytes as they are stored. */
export type ProgramBlock = [size: number, sum: number, isCompressed: 0 | 1];

export interface Program {
  /** Of all that the copy holds, in 32 hex digits. */
  digest: string;
  entry: string;
  /** Whether the entry is an ES module. */
  isModule: boolean;
  hasPackages: boolean;
  needs: Needs;
  encoding: Encoding;
  method: Codec["name"];
  /** One for each line of the payload: those of the table, then those of the files. */
  blocks: ProgramBlock[];
  tableBlockCount: number;
}

export type FileEntry = [path: string, size: number, offset: number, isExecutable: 0 | 1];
export type LinkEntry = [path: string, target: string];

export interface ProgramTable {
  /** In the order of their offsets. */
  files: FileEntry[];
  links: LinkEntry[];
  /** Those that no file implies. */
  emptyDirectories: string[];
}
