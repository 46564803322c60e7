// Ceilings that no option lifts. V8's longest string is about 537 million characters, and a bundler
// holds several copies of a bundle's text. docs/guarantees.md states these numbers.
import { BakedError } from "@baked/runtime/error";
import type { Job } from "./job.ts";
import { formatCount, formatSize } from "./size.ts";

const MAX_RAW_SIZE = 500e6;
const MAX_FILES = 100_000;
/** Counts what filters leave out too, so that a huge or heavily linked tree is refused quickly. */
const MAX_ENTRIES = 500_000;
export const MAX_STORED_SIZE = 200e6;

const WAY_OUT = "Narrow it with include or exclude, or ship it beside the bundle.";

/** What a message says of something that is too large. */
export interface Excess {
  /** What to call it. */
  subject: string;
  /** Whole sentences on what is largest in it, and how to make it smaller. */
  advice: string;
}

export function checkRawLimits(label: string, files: number, size: number, explain?: () => Excess): void {
  if (files <= MAX_FILES && size <= MAX_RAW_SIZE) return;
  const { subject, advice } = explain?.() ?? { subject: label, advice: WAY_OUT };
  const fault =
    files > MAX_FILES
      ? `has more than ${formatCount(MAX_FILES, "file")}, the most for one import`
      : `holds ${formatSize(size)} or more; one import takes ${formatSize(MAX_RAW_SIZE)} at most`;
  throw new BakedError("ELIMIT", `${subject} ${fault}. ${advice}`, label);
}

export function checkEntryLimit(label: string, entries: number): void {
  if (entries > MAX_ENTRIES) {
    const limit = MAX_ENTRIES.toLocaleString("en-US");
    throw new BakedError(
      "ELIMIT",
      `${label} has more than ${limit} entries to look through. Import a subdirectory, or exclude large ones.`,
      label,
    );
  }
}

export function checkStoredLimit(label: string, size: number, maxSize: number, explain?: () => Excess): void {
  if (size <= Math.min(maxSize, MAX_STORED_SIZE)) return;
  const excess = explain?.();
  const claim = excess
    ? `${excess.subject} would take ${formatSize(size)} or more`
    : `${label} would add ${formatSize(size)} or more to the bundle`;
  const ceiling = formatSize(MAX_STORED_SIZE);
  const raise = excess
    ? `${excess.advice} Or raise maxSize, up to ${ceiling}.`
    : `Raise maxSize, up to ${ceiling}, or bake less.`;
  const fault =
    maxSize < MAX_STORED_SIZE && size <= MAX_STORED_SIZE
      ? `maxSize (${formatSize(maxSize)}). ${raise}`
      : `the ${ceiling} that a bundle can hold whatever maxSize is. ${excess?.advice ?? WAY_OUT}`;
  throw new BakedError("ELIMIT", `${claim}, over ${fault}`, label);
}

/** Holds a finished import to the user's own limits too. */
export function checkStoredSize(
  size: number,
  { label, settings: { maxSize, warnSize }, warnings }: Pick<Job, "label" | "settings" | "warnings">,
): void {
  checkStoredLimit(label, size, maxSize);
  if (size <= warnSize) return;
  const excess = `${formatSize(size)} to the bundle, over warnSize (${formatSize(warnSize)})`;
  warnings.push(`${label} adds ${excess}. Load it with import(), bake less, or raise warnSize.`);
}
