// What the launcher offers to the parts that a page carries only when its build asks for them.
import type { Found, Place } from "../site/find.ts";

/** Opens the site, given the text of each block. */
export type Open = (blockText: (index: number) => string, place: Place) => void;

/** What a frame has from its parent. */
export interface Inherited {
  blocks: Text[];
  home: string;
  page: Found;
}

/** What the one file holds. */
export interface Carried {
  /** The text of the script that is running. */
  launcher: string;
  blocks: Text[];
}

export interface Part {
  /** Comes first, in a window and in a worker. */
  setUp?(): void;
  /** Comes when the site is open, and before the page is written. */
  inPage?(carried: Carried): void;
  /** The launcher does nothing in a worker by itself. */
  inWorker?(open: Open): void;
}
