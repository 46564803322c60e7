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
  /** For the option `chdir`: the folder in which it starts. */
  workingDirectory?: string;
  needs: Needs;
  encoding: Encoding;
  method: Codec["name"];
  /** One for each line of the payload: those of the table, then those of the files. */
  blocks: ProgramBlock[];
  tableBlockCount: number;
  place: Place;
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

/** `path` starts at the program's folder. `isCarried` says whether the program holds anything to fill it with. */
export type WritableEntry = [path: string, kind: "file" | "folder", isCarried: 0 | 1];

/** What decides where the program and its data lie. */
export interface Place {
  /** The manifest's. There is one if anything is writable. */
  name?: string;
  /** The key of the folder that was baked. */
  folder: string;
  /** None lies inside another. */
  writable: WritableEntry[];
  sendsFiles: boolean;
}

/** In a data folder: our records, and the program itself where no link can lead from the cache to its data. */
export const RECORDS_FOLDER = ".baked";
export const RESIDENT_COPY = "baked-program";

/** What databases add to a file's name for the files that belong with it. */
export const COMPANION_ENDINGS: readonly string[] = ["-wal", "-shm", "-journal", "-lock", ".wal"];

export const keyInFolder = ({ folder }: Place, path: string): string => (folder ? `${folder}/${path}` : path);

/** Whether a key is that of a writable path, of something inside one, or of a companion of one. */
export const belongsTo = (writableKey: string, key: string): boolean =>
  key.startsWith(writableKey) &&
  (key === writableKey || key[writableKey.length] === "/" || COMPANION_ENDINGS.includes(key.slice(writableKey.length)));

export const isWritable = (place: Place, key: string): boolean =>
  place.writable.some(([path]) => belongsTo(keyInFolder(place, path), key));
