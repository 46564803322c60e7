// The request headers of RFC 9110 that pick a response.
import type { Incoming } from "./reply.ts";

/** Section 12.5.3. With no header a client may take anything, but those that send none expect no coding. */
export function prefersCoding(acceptEncoding: string | undefined, coding: string): boolean {
  if (!acceptEncoding) return false;
  const weights = new Map<string, number>();
  for (const item of acceptEncoding.toLowerCase().split(",")) {
    const [name, parameter = ""] = item.split(";", 2);
    const weight = /^\s*q\s*=(.*)/.exec(parameter)?.[1];
    weights.set(name.trim().replace(/^x-gzip$/, "gzip"), weight === undefined ? 1 : Number(weight) || 0);
  }
  const weightOf = (name: string): number => weights.get(name) ?? weights.get("*") ?? 0;
  return weightOf(coding) > 0 && weightOf(coding) >= weightOf("identity");
}

export const isWeak = (etag: string): boolean => etag.startsWith("W/");

/** Section 8.8.3.2: a weak tag counts only in the weak comparison. An app's own tag may lack its quotes. */
function listHasTag(list: string, etag: string, comparison: "strong" | "weak"): boolean {
  if (list.trim() === "*") return true;
  const tags: string[] = list.match(/(?:W\/)?"[^"]*"|[^\s,]+/g) ?? [];
  if (comparison === "strong") return !isWeak(etag) && tags.includes(etag);
  const opaque = etag.replace(/^W\//, "");
  return tags.includes(opaque) || tags.includes(`W/${opaque}`);
}

/** Section 13.2.2. Baked files have no date, so the conditions on dates apply only where the app gives one. */
export function failedPrecondition({ header }: Incoming, etag: string, lastModified?: string): 304 | 412 | undefined {
  // NaN, which fails every comparison, unless both dates are there and valid.
  const modifiedAfter = (name: string): number =>
    lastModified ? Date.parse(lastModified) - Date.parse(header(name) ?? "") : NaN;
  const ifMatch = header("if-match");
  if (ifMatch === undefined ? modifiedAfter("if-unmodified-since") > 0 : !listHasTag(ifMatch, etag, "strong"))
    return 412;
  const ifNoneMatch = header("if-none-match");
  if (ifNoneMatch ? listHasTag(ifNoneMatch, etag, "weak") : modifiedAfter("if-modified-since") <= 0) return 304;
}

/** Section 13.1.5: whether the part that the client already has is of this same content. */
export function canResume({ header }: Incoming, etag: string, lastModified?: string): boolean {
  const ifRange = header("if-range")?.trim();
  return ifRange === undefined || ifRange === lastModified || (ifRange === etag && !isWeak(etag));
}

/** The end is exclusive. */
export type ByteRange = [start: number, end: number];

const MAX_RANGES = 16;

/** Section 14. Undefined if the header is to be ignored; empty if no range can be satisfied. */
export function parseRanges(header: string, size: number): ByteRange[] | undefined {
  const specs = /^bytes=(.*)$/i
    .exec(header.trim())?.[1]
    .split(",")
    .map((spec) => spec.trim())
    .filter(Boolean);
  if (!specs?.length || specs.length > MAX_RANGES) return;
  const ranges: ByteRange[] = [];
  for (const spec of specs) {
    const [, first, last] = /^(\d*)-(\d*)$/.exec(spec) ?? [];
    if ((!first && !last) || (first && last && Number(last) < Number(first))) return;
    // A suffix of an empty file is satisfiable, but no Content-Range can describe it.
    if (!first && Number(last) > 0 && size === 0) return;
    const start = first ? Number(first) : Math.max(size - Number(last), 0);
    const end = first && last ? Math.min(Number(last) + 1, size) : size;
    if (start < end) ranges.push([start, end]);
  }
  // Overlapping ranges must not make a response larger than the file.
  return ranges.reduce((total, [start, end]) => total + end - start, 0) > size ? undefined : ranges;
}
