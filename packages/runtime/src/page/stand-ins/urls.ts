// The URLs that stand in for files, and the way back to what the app wrote.

import type { Chunk } from "../site/files.ts";
import type { Found } from "../site/find.ts";

const createURL = URL.createObjectURL;
const byFile = new Map<string, string>();
const spellings = new Map<string, string>();
/** From the stand-ins in CSS to the absolute URLs that a computed style would have. */
const resolved = new Map<string, string>();

/** Never revoked: a file that was asked for once may be asked for again. */
export const blobURL = (parts: Chunk[], type = "text/javascript"): string => createURL(new Blob(parts, { type }));

/** The file exactly as it was. */
export function plainURL(file: Found): string {
  if (!byFile.has(file.key)) {
    byFile.set(file.key, blobURL([file.contents().bytes], file.type.replace("text/plain", "$&;charset=utf-8")));
  }
  return byFile.get(file.key) as string;
}

/** As a fragment, the app's own spelling keeps selectors such as `[src$=".svg"]` matching. */
export const asFragment = (spelling: string): string => `#${spelling.replace(/[^\w./?=@~%:+-]/g, escape)}`;

export function remember(standIn: string, spelling: string, isResolved?: boolean): string {
  (isResolved ? resolved : spellings).set(standIn, spelling);
  return standIn;
}

export const spellingOf = (standIn: string): string | undefined => spellings.get(standIn);

const replaceStandIns = (text: string, table: Map<string, string>): string =>
  text.replace(/blob:[^\s"'),&]+/g, (url) => table.get(url) ?? resolved.get(url) ?? url);

/** Puts the app's URLs back into a value, some CSS or some markup. */
export const restore = (text: string | null): string | null =>
  text && (spellings.get(text) ?? replaceStandIns(text, spellings));

export const restoreComputed = (text: string): string => replaceStandIns(text, resolved);
