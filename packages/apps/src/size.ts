import { checkStoredLimit, DEFAULT_SETTINGS, formatSize } from "@baked/core/internal";
import type { BakedApp } from "./app.ts";
import type { AppSource } from "./bake-app.ts";

/** A program is not fetched at each visit, and one ordinary package with an addon takes more than an import may. */
const PROGRAM_WARN_SIZE = 30e6;

const PAGE_ADVICE = "Leave files out with exclude, try compress=lzma, or raise warnSize.";

/** Throws over maxSize, and gives the warning for warnSize. Every byte of a page counts, so its text must be final. */
export function checkAppSize({ code, stats, explainExcess }: BakedApp, { label, options }: AppSource): string[] {
  const { kind, settings } = options;
  const isPage = kind === "page";
  const { maxSize = DEFAULT_SETTINGS.maxSize, warnSize = isPage ? DEFAULT_SETTINGS.warnSize : PROGRAM_WARN_SIZE } =
    settings;
  const size = isPage ? Buffer.byteLength(code) : stats.storedSize;
  checkStoredLimit(label, size, maxSize, explainExcess);
  if (size <= warnSize) return [];
  const advice = explainExcess ? `${explainExcess().advice} Or raise warnSize.` : PAGE_ADVICE;
  const what = isPage ? "page" : "program";
  return [`${label} makes a ${what} of ${formatSize(size)}, over warnSize (${formatSize(warnSize)}). ${advice}`];
}
