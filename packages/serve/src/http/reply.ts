/** Bytes that are produced a block at a time. The chunks may be shared, so nobody may change them. */
export interface Body {
  length: number;
  chunks(): Iterable<Uint8Array>;
}

type SingleHeader = "cache-control" | "content-type" | "etag" | "last-modified" | "vary";

/** By name in lower case. Cookies, which cannot be joined, are the one list. */
export type HeaderMap = Partial<Record<SingleHeader, string>> & Record<string, string | string[] | undefined>;

export interface Incoming {
  method: string;
  /** The URL, with or without its origin. */
  target: string;
  /** The URL that the client sent, where a mount point or a rewrite may have changed `target`. */
  originalTarget?: string;
  /** @param name In lower case. */
  header(name: string): string | undefined;
  /** The status that the app has set, unless that is 200. */
  appStatus?: number;
  /** The headers that the app has set on the response. */
  appHeaders?: HeaderMap;
  /** Whether nothing else could answer, so that a miss needs a reply too. */
  isLastResort?: boolean;
}

/** A response for any platform. Node's middleware sends it directly, without the cost of a `Response`. */
export interface Reply {
  status: number;
  headers: HeaderMap;
  body?: Body;
}

export const bytesBody = (bytes: Uint8Array): Body => ({ length: bytes.length, chunks: () => [bytes] });

export const textBody = (text: string): Body => bytesBody(new TextEncoder().encode(text));

export function joinBodies(parts: Body[]): Body {
  return {
    length: parts.reduce((total, part) => total + part.length, 0),
    *chunks() {
      for (const part of parts) yield* part.chunks();
    },
  };
}

export function withBody(status: number, headers: HeaderMap, type: string, body: Body): Reply {
  headers["content-type"] = type;
  headers["content-length"] = String(body.length);
  return { status, headers, body };
}

export const textReply = (status: number, text: string, headers: HeaderMap = {}): Reply =>
  withBody(status, headers, "text/plain; charset=utf-8", textBody(`${text}\n`));
