import type { IncomingMessage, ServerResponse } from "node:http";
import type { BakedFS } from "@baked/runtime/index";
import { appStatusOf } from "./app-status.ts";
import { addVary, FRAMING } from "./headers.ts";
import type { ServeOptions } from "./options.ts";
import { type HeaderMap, type Reply, textReply } from "./reply.ts";
import { createRouter } from "./router.ts";

export type Middleware = (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void) => void;

function writeHead({ status, headers }: Reply, response: ServerResponse): void {
  for (const name of response.getHeaderNames()) {
    if (name === "vary" && headers.vary) {
      // Earlier middleware, such as CORS, may vary the response too.
      const ours = headers.vary;
      headers.vary = String(response.getHeader(name));
      addVary(headers, ours);
    } else if (!headers[name] && (name === "content-type" || FRAMING.includes(name))) {
      // It was set for another body than this one.
      response.removeHeader(name);
    }
  }
  response.writeHead(status, headers);
}

/** Chunks are made only as the socket takes them. If the client hangs up, nothing is waiting but a listener on the response. */
function send(reply: Reply, isHead: boolean, response: ServerResponse): void {
  const chunks = (reply.body && !isHead ? reply.body.chunks() : [])[Symbol.iterator]();
  // Made before the head is written, so that damaged data can still get an error status.
  let chunk: Uint8Array | undefined = chunks.next().value;
  let left = reply.body?.length ?? 0;
  writeHead(reply, response);
  if (!chunk || chunk.length === left) {
    response.end(chunk);
    return;
  }

  const pump = (): void => {
    try {
      for (let hasRoom = true; hasRoom && chunk && !response.destroyed; chunk = chunks.next().value) {
        left -= chunk.length;
        if (left) hasRoom = response.write(chunk);
        else response.end(chunk);
      }
    } catch (error) {
      response.destroy(error as Error);
    }
  };
  // One listener for good: the compression package moves it to a stream of its own, where `once` cannot remove it.
  response.on("drain", pump);
  pump();
}

/**
 * Serves a baked directory in node:http, Connect, Express, or Koa through koa-connect. A miss calls `next`, or is a 404
 * without one. A status and headers that the app has already put on the response are kept.
 *
 * @example
 * http.createServer(createMiddleware(site)).listen(3000);
 */
export function createMiddleware(fs: BakedFS, options: ServeOptions = {}): Middleware {
  const route = createRouter(fs, options, "createMiddleware");
  return (request, response, next) => {
    const { method = "", url = "/", headers } = request;
    const isHead = method === "HEAD";
    try {
      const reply = route({
        method,
        target: url,
        originalTarget: (request as { originalUrl?: string }).originalUrl,
        header: (name) => headers[name] as string | undefined,
        appStatus: appStatusOf(response),
        appHeaders: response.getHeaders() as HeaderMap,
        isLastResort: !next,
      });
      if (reply) return send(reply, isHead, response);
    } catch (error) {
      if (next) return next(error);
      console.error(error);
      if (response.headersSent) response.destroy();
      else send(textReply(500, "Internal Server Error"), isHead, response);
      return;
    }
    next?.();
  };
}
