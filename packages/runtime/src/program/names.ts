// What the folders of programs are called, and what lies in one.
import { fnv } from "../checksum.ts";
import type { Program } from "./format.ts";

/** The folder in a copy that holds the program. Our own files lie beside it. */
export const TOP = "app";
/** It lies above the program, so that no package.json outside the copy sets a script's module type. */
export const BOUNDARY = "package.json";
export const BOUNDARY_TEXT = "{}\n";
/** It lies above the program, and is empty. Where Bun finds no such folder, it fetches any package that is missing. */
export const NO_PACKAGES = "node_modules";
/** Starts the name of everything else of ours in a copy. A program may write beside its top too. */
export const OURS = "baked-";

/** A program's copy, and what goes with it. */
export interface Copy {
  folder: string;
  /** A folder on the same disk, for drafts and for what is set aside. */
  cache: string;
  /** Tells this version, with this data folder, from every other. */
  version: string;
}

/** In eight hex digits. */
export const shortHash = (text: string): string => (fnv(Buffer.from(text)) >>> 0).toString(16).padStart(8, "0");

/** Programs of earlier releases remove an idle copy with all that was written in it, but only one with such a name. */
export const EARLIER_COPY: RegExp = /^program-[\da-f]{32}$/;
/** What follows the name, if anything, was added by a cleaner that did not finish. */
export const PROGRAM_COPY: RegExp = /^program-[\da-f]{8}-[\da-f]{32}/;

/** The plain Node that executables share. It holds nothing that a program wrote. */
export const NODE_COPY: RegExp = /^node-[\da-f]{32}/;

/** Starts the name of the copy of each version of a program. */
export const familyOf = (name = ""): string => `program-${shortHash(name)}-`;

const KEPT_DIGITS = 16;

/** Ends the name. A copy's links lead to one data folder, so each data folder has a copy of its own. */
export function versionOf({ digest, place }: Program, dataFolder: string | undefined): string {
  if (!dataFolder) return digest;
  const parts = [digest, JSON.stringify([place.folder, place.writable]), dataFolder];
  return digest.slice(0, KEPT_DIGITS) + shortHash(parts.join()) + shortHash(parts.reverse().join());
}

/** Whether the copy holds this program's files, with links to some data folder. */
export const isLinkedTwin = ({ digest }: Program, copy: string): boolean =>
  copy.includes(`-${digest.slice(0, KEPT_DIGITS)}`) && !copy.endsWith(digest);
