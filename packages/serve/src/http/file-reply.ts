import { VALID_UTF8 } from "@baked/runtime/format";
import type { BakedFile } from "@baked/runtime/index";
import { plainBody, storageOf, storedCoding, storedForm, wholeBody } from "./bodies.ts";
import { addVary } from "./headers.ts";
import { type ByteRange, canResume, failedPrecondition, isWeak, parseRanges, prefersCoding } from "./negotiation.ts";
import { type HeaderMap, type Incoming, joinBodies, type Reply, textBody, textReply, withBody } from "./reply.ts";

/** A charset is stated only where it is true, since it would override a legacy page's own. */
function contentType(file: BakedFile): string {
  const isUtf8Text = file.type.startsWith("text/") && (storageOf(file)?.flags ?? 0) & VALID_UTF8;
  return isUtf8Text ? `${file.type}; charset=utf-8` : file.type;
}

function rangeReply(file: BakedFile, ranges: ByteRange[], type: string, headers: HeaderMap): Reply {
  if (!ranges.length) return textReply(416, "Range Not Satisfiable", { "content-range": `bytes */${file.size}` });
  const contentRange = ([start, end]: ByteRange): string => `bytes ${start}-${end - 1}/${file.size}`;
  if (ranges.length === 1) {
    headers["content-range"] = contentRange(ranges[0]);
    return withBody(206, headers, type, plainBody(file, ...ranges[0]));
  }
  // A file does not hold its own hash.
  const boundary = `baked-${file.hash}`;
  const parts = ranges.flatMap((range) => [
    textBody(`--${boundary}\r\nContent-Type: ${type}\r\nContent-Range: ${contentRange(range)}\r\n\r\n`),
    plainBody(file, ...range),
    textBody("\r\n"),
  ]);
  const body = joinBodies([...parts, textBody(`--${boundary}--\r\n`)]);
  return withBody(206, headers, `multipart/byteranges; boundary=${boundary}`, body);
}

function emptyReply(status: number, headers: HeaderMap): Reply {
  const { "content-type": _type, "content-encoding": _coding, ...rest } = headers;
  return { status, headers: rest };
}

/** Ranges are always of the plain bytes, which is what players and download managers expect. */
function rangesToSend(file: BakedFile, request: Incoming, headers: HeaderMap): ByteRange[] | undefined {
  const range = request.method === "GET" && request.header("range");
  if (!range || headers["accept-ranges"] === "none") return;
  if (!canResume(request, headers.etag ?? `"${file.hash}"`, headers["last-modified"])) return;
  const ranges = parseRanges(range, file.size);
  // The app's coding would be untrue of a multipart body.
  return headers["content-encoding"] && ranges && ranges.length > 1 ? undefined : ranges;
}

/** An app that states a coding has a file that is already in it. A strong tag of its own cannot stand for two codings. */
const mayEncode = (headers: HeaderMap): boolean =>
  !headers["content-encoding"] && (!headers.etag || isWeak(headers.etag));

/** @param headers What the app and the options have chosen. The rest is added to them. */
export function fileReply(file: BakedFile, request: Incoming, status: number, headers: HeaderMap): Reply {
  const ranges = status === 200 ? rangesToSend(file, request, headers) : undefined;
  const coding = mayEncode(headers) ? storedCoding(file) : undefined;
  const stored =
    coding && !ranges && prefersCoding(request.header("accept-encoding"), coding) ? storedForm(file) : undefined;
  if (coding) addVary(headers, "Accept-Encoding");
  if (status === 200) headers["accept-ranges"] ??= "bytes";

  // An error page is not the resource that was asked for, so no condition applies to it.
  if (status < 300) {
    headers.etag ??= stored ? `"${file.hash}-${coding}-${stored.fingerprint}"` : `"${file.hash}"`;
    const failure = failedPrecondition(request, headers.etag, headers["last-modified"]);
    if (failure === 412) return textReply(412, "Precondition Failed");
    if (failure === 304) return emptyReply(304, headers);
  }
  if (status === 204 || status === 304) return emptyReply(status, headers);

  const type = headers["content-type"] ?? contentType(file);
  if (ranges) return rangeReply(file, ranges, type, headers);
  if (coding && stored) headers["content-encoding"] = coding;
  return withBody(status, headers, type, stored?.body ?? wholeBody(file));
}
