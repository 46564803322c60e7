// The URLs that stand in for files, and the way back to what the app wrote.

import type { Bytes } from "../../format.ts";
import type { Chunk } from "../site/files.ts";
import type { Found } from "../site/find.ts";

const createURL = URL.createObjectURL;
const made = new Map<string, string>();
const spellings = new Map<string, string>();
/** From the stand-ins in CSS to the absolute URLs that a computed style would have. */
const resolved = new Map<string, string>();

let isData = false;

export function useDataURLs(): void {
  isData = true;
}

/** For what has to work in another origin. */
export function withDataURLs<T>(work: () => T): T {
  const before = isData;
  isData = true;
  try {
    return work();
  } finally {
    isData = before;
  }
}

/** Never revoked: a file that was asked for once may be asked for again. */
export const blobURL = (parts: Chunk[], type = "text/javascript;charset=utf-8"): string =>
  createURL(new Blob(parts, { type }));

function dataURL(bytes: Bytes, type: string): string {
  let binary = "";
  // A call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:${type};base64,${btoa(binary)}`;
}

/** One URL for each name. While it is being made, as when a sheet imports itself, it is that of nothing. */
export function urlOnce(name: string, type: string, read: () => Bytes): string {
  const id = `${isData} ${name}`;
  if (!made.has(id)) {
    made.set(id, `data:${type},`);
    try {
      made.set(id, isData ? dataURL(read(), type) : blobURL([read()], type));
    } catch (error) {
      made.delete(id);
      throw error;
    }
  }
  return made.get(id) as string;
}

/** The file exactly as it was. */
export const plainURL = (file: Found): string =>
  urlOnce(file.key, file.type.replace("text/plain", "$&;charset=utf-8"), () => file.contents().bytes);

/** As a fragment, the app's own spelling keeps selectors such as `[src$=".svg"]` matching. */
export const asFragment = (spelling: string): string => `#${spelling.replace(/[^\w./?=@~%:+-]/g, escape)}`;

export function remember(standIn: string, spelling: string, isResolved?: boolean): string {
  (isResolved ? resolved : spellings).set(standIn, spelling);
  return standIn;
}

export const allSpellings = (): ReadonlyMap<string, string> => spellings;

export const spellingOf = (standIn: string): string | undefined => spellings.get(standIn);

const replaceStandIns = (text: string, table: Map<string, string>): string =>
  text.replace(/(blob:|data:[^\s,]*,)[^\s"'),&]+/g, (url) => table.get(url) ?? resolved.get(url) ?? url);

/** Puts the app's URLs back into a value, some CSS or some markup. */
export const restore = (text: string | null): string | null =>
  text && (spellings.get(text) ?? replaceStandIns(text, spellings));

export const restoreComputed = (text: string): string => replaceStandIns(text, resolved);
