// What the launcher offers to the parts that a page carries only when its build asks for them.

import type { Given } from "../navigation/address.ts";
import type { PageSettings } from "../notes.ts";
import type { Place } from "../site/find.ts";
import type { PartialFill } from "./render.ts";
import type { Shell } from "./shell.ts";

/** Opens the site, given the text of each block. */
export type Open = (blockText: (index: number) => string, place: Place) => void;

/** What a frame of the same origin has from its parent, in place of a copy of the file. */
export interface Inherited {
  shell: Shell;
  given: Given;
}

export interface Start {
  settings: PageSettings;
  shell: Shell;
  given: Given | undefined;
}

/** Its steps come in this order. */
export interface Part {
  /** In a window and in a worker, before the site is open. */
  setUp?(): void;
  /** The launcher does nothing in a worker by itself. */
  inWorker?(open: Open): void;
  /** In a window, before the page's markup is mended. True if the part has shown the page in some other way. */
  inPage?(start: Start): unknown;
  fill?: PartialFill;
  /** Just before the page is written, when the launcher's own patches are in place. */
  patch?(start: Start): void;
}
