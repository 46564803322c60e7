import type { IncomingMessage, ServerResponse } from "node:http";
import type { BakedFS } from "@baked/runtime/types";
import { type Reply, textReply } from "./reply.ts";
import { createRouter, type ServeOptions } from "./router.ts";

export type Middleware = (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void) => void;

/** Chunks are made only as the socket takes them. If the client hangs up, nothing is waiting but a listener on the response. */
function send({ status, headers, body }: Reply, isHead: boolean, response: ServerResponse): void {
  const chunks = (body && !isHead ? body.chunks() : [])[Symbol.iterator]();
  // Made before the head is written, so that damaged data can still get an error status.
  let current = chunks.next();
  let left = body?.length ?? 0;
  // Earlier middleware, such as CORS, may vary the response too.
  const vary = headers.vary && response.getHeader("vary");
  response.writeHead(status, vary ? { ...headers, vary: `${vary}, ${headers.vary}` } : headers);

  const pump = (): void => {
    try {
      for (; !current.done && !response.destroyed; current = chunks.next()) {
        left -= current.value.length;
        if (!left) break;
        if (response.write(current.value)) continue;
        current = chunks.next();
        response.once("drain", pump);
        return;
      }
      response.end(current.value);
    } catch (error) {
      response.destroy(error as Error);
    }
  };
  pump();
}

/** Express and Connect cut the mount point from `url`, and leave `/` whether or not the request had that slash. */
function bareMountName({ url = "", originalUrl }: IncomingMessage & { originalUrl?: string }): string | undefined {
  const [path] = originalUrl?.split("?") ?? [];
  return path && url.split("?")[0] === "/" && !path.endsWith("/") ? path.slice(path.lastIndexOf("/") + 1) : undefined;
}

/**
 * Serves a baked directory in node:http, Connect or Express. A miss calls `next`, or is a 404 without one.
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
        mountName: bareMountName(request),
        header: (name) => headers[name] as string | undefined,
      });
      if (reply || !next) {
        send(reply ?? textReply(404, "Not Found"), isHead, response);
        return;
      }
    } catch (error) {
      if (next) next(error);
      else {
        console.error(error);
        send(textReply(500, "Internal Server Error"), isHead, response);
      }
      return;
    }
    next();
  };
}
