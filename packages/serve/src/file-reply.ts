import { VALID_UTF8 } from "@baked/runtime/format";
import type { BakedFile } from "@baked/runtime/types";
import { plainBody, storageOf, storedCoding, storedForm } from "./bodies.ts";
import { type ByteRange, listHasTag, parseRanges, prefersCoding } from "./negotiation.ts";
import { joinBodies, type Reply, textBody, textReply, withBody } from "./reply.ts";

export interface Incoming {
  method: string;
  /** The URL, with or without its origin. */
  target: string;
  /** The last segment of the real path, where that is a mount point with no slash and `target` says `/`. */
  mountName?: string;
  /** @param name In lower case. */
  header(name: string): string | undefined;
}

/** A charset is stated only where it is true, since it would override a legacy page's own. */
function contentType(file: BakedFile): string {
  const isUtf8Text = file.type.startsWith("text/") && (storageOf(file)?.flags ?? 0) & VALID_UTF8;
  return isUtf8Text ? `${file.type}; charset=utf-8` : file.type;
}

function rangeReply(file: BakedFile, ranges: ByteRange[], headers: Reply["headers"]): Reply {
  if (!ranges.length) return textReply(416, "Range Not Satisfiable", { "content-range": `bytes */${file.size}` });
  const contentRange = ([start, end]: ByteRange): string => `bytes ${start}-${end - 1}/${file.size}`;
  if (ranges.length === 1) {
    return withBody(
      206,
      { ...headers, "content-range": contentRange(ranges[0]) },
      contentType(file),
      plainBody(file, ...ranges[0]),
    );
  }
  // A file does not hold its own hash.
  const boundary = `baked-${file.hash}`;
  const parts = ranges.flatMap((range) => [
    textBody(`--${boundary}\r\nContent-Type: ${contentType(file)}\r\nContent-Range: ${contentRange(range)}\r\n\r\n`),
    plainBody(file, ...range),
    textBody("\r\n"),
  ]);
  return withBody(
    206,
    headers,
    `multipart/byteranges; boundary=${boundary}`,
    joinBodies([...parts, textBody(`--${boundary}--\r\n`)]),
  );
}

/** Preconditions in the order of RFC 9110, section 13.2.2. There is no modification date, so those on dates do not apply. */
export function fileReply(file: BakedFile, { method, header }: Incoming, cacheControl: string | undefined): Reply {
  const plainTag = `"${file.hash}"`;
  // Ranges are always of the plain bytes, which is what players and download managers expect.
  const range = method === "GET" ? header("range") : undefined;
  const ranges =
    range && (header("if-range")?.trim() ?? plainTag) === plainTag ? parseRanges(range, file.size) : undefined;
  const coding = storedCoding(file);
  const stored = coding && !ranges && prefersCoding(header("accept-encoding"), coding) ? storedForm(file) : undefined;

  const etag = stored ? `"${file.hash}-${coding}-${stored.fingerprint}"` : plainTag;
  const headers: Reply["headers"] = { etag, "accept-ranges": "bytes" };
  if (coding) headers.vary = "Accept-Encoding";
  if (cacheControl) headers["cache-control"] = cacheControl;

  const ifMatch = header("if-match");
  if (ifMatch !== undefined && !listHasTag(ifMatch, etag, "strong")) return textReply(412, "Precondition Failed");
  const ifNoneMatch = header("if-none-match");
  if (ifNoneMatch && listHasTag(ifNoneMatch, etag, "weak")) return { status: 304, headers };
  if (ranges) return rangeReply(file, ranges, headers);
  if (coding && stored) headers["content-encoding"] = coding;
  return withBody(200, headers, contentType(file), stored?.body ?? plainBody(file, 0, file.size));
}
