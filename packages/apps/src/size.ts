import { checkStoredLimit, DEFAULT_SETTINGS, formatSize } from "@baked/core/internal";
import type { BakedApp } from "./app.ts";
import type { AppSource } from "./bake-app.ts";
import type { AppKind } from "./options.ts";

const ADVICE: Record<AppKind, string> = {
  page: "Leave files out with exclude, try compress=lzma, or raise warnSize.",
  program: "Carry less with packages or exclude, or raise warnSize.",
};

/** Throws over maxSize, and gives the warning for warnSize. Every byte of a page counts, so its text must be final. */
export function checkAppSize({ code, stats }: BakedApp, { label, options }: AppSource): string[] {
  const { kind, settings } = options;
  const { maxSize, warnSize } = { ...DEFAULT_SETTINGS, ...settings };
  const size = kind === "page" ? Buffer.byteLength(code) : stats.storedSize;
  checkStoredLimit(label, size, maxSize);
  if (size <= warnSize) return [];
  return [`${label} makes a ${kind} of ${formatSize(size)}, over warnSize (${formatSize(warnSize)}). ${ADVICE[kind]}`];
}
