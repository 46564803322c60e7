/** Bytes that are produced a block at a time. The chunks may be shared, so nobody may change them. */
export interface Body {
  length: number;
  chunks(): Iterable<Uint8Array>;
}

/** A response for any platform. Node's middleware sends it directly, without the cost of a `Response`. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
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

export function withBody(status: number, headers: Record<string, string>, type: string, body: Body): Reply {
  headers["content-type"] = type;
  headers["content-length"] = String(body.length);
  return { status, headers, body };
}

export const textReply = (status: number, text: string, headers: Record<string, string> = {}): Reply =>
  withBody(status, headers, "text/plain; charset=utf-8", textBody(`${text}\n`));
