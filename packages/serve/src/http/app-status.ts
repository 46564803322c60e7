import type { ServerResponse } from "node:http";

/** Where on-finished, which Koa uses, keeps a response's listeners. */
type Listened = ServerResponse & { __onFinished?: { queue?: unknown[] } };

/**
 * Koa's only trace on a response is the listener that calls its context's `onerror`. Loggers use on-finished too, so the
 * listener is known by its source, in which a minifier keeps that name.
 */
const isKoas = (response: Listened): boolean =>
  response.__onFinished?.queue?.some((listener) => /\.onerror\(/.test(String(listener))) ?? false;

/** The status that the app has chosen, unless that is 200. */
export function appStatusOf(response: ServerResponse): number | undefined {
  const { statusCode } = response;
  if (statusCode === 200) return;
  if (statusCode !== 404 || !isKoas(response)) return statusCode;
  // Koa starts every response at 404. Only `ctx.status = 404` sets the message as well, which HTTP/2 does not have.
  return response.req.httpVersionMajor < 2 && response.statusMessage ? statusCode : undefined;
}
