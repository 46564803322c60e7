import type { Bytes } from "@baked/runtime/format";
import type { BakedFS } from "@baked/runtime/index";
import type { ServeOptions } from "./http/options.ts";
import type { Body, HeaderMap } from "./http/reply.ts";
import { createRouter } from "./http/router.ts";

export type { ServeOptions };

const LARGEST_UNSTREAMED = 64 << 10;

function toBodyInit(body: Body): Bytes | ReadableStream<Bytes> {
  if (body.length <= LARGEST_UNSTREAMED) {
    const bytes = new Uint8Array(body.length);
    let at = 0;
    for (const chunk of body.chunks()) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
  const chunks = body.chunks()[Symbol.iterator]();
  const pull = (controller: ReadableStreamDefaultController<Bytes>): void => {
    const { done, value } = chunks.next();
    // A copy, since the reader owns what it is given.
    if (done) controller.close();
    else controller.enqueue(new Uint8Array(value));
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

function toHeadersInit(headers: HeaderMap): HeadersInit {
  if (!headers["set-cookie"]) return headers as Record<string, string>;
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  );
}

/**
 * Serves a baked directory. The handler gives `undefined` for a miss, and for methods other than GET and HEAD.
 *
 * @example
 * const handle = createHandler(site);
 * export default { fetch: (request) => handle(request) ?? new Response("Not found", { status: 404 }) };
 */
export function createHandler(fs: BakedFS, options: ServeOptions = {}): (request: Request) => Response | undefined {
  const route = createRouter(fs, options, "createHandler");
  return ({ method, url, headers }) => {
    const reply = route({ method, target: url, header: (name) => headers.get(name) ?? undefined });
    if (!reply) return;
    // Without `encodeBody`, workerd compresses a body again to match its Content-Encoding.
    const init = { status: reply.status, headers: toHeadersInit(reply.headers), encodeBody: "manual" };
    return new Response(reply.body && method === "GET" ? toBodyInit(reply.body) : null, init);
  };
}
