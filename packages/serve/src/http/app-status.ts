import type { ServerResponse } from "node:http";

/** Where on-finished, which Koa uses, keeps a response's listeners. */
type Listened = ServerResponse & { __onFinished?: { queue?: unknown[] } };

/** Koa leaves no name on a response. Its trace is that it sets the status and at once listens with on-finished. */
function isKoas(response: Listened): boolean {
  const listenerCount = response.__onFinished?.queue?.length;
  if (!listenerCount) return false;
  const keys = Object.keys(response);
  if (keys[keys.indexOf("__onFinished") - 1] === "statusCode") return true;
  // A logger may have listened first, and HTTP/2 and Bun do not show when the status was set.
  const isOrderUnknown = listenerCount > 1 || response.req.httpVersionMajor > 1 || "Bun" in globalThis;
  // Express and Connect set this.
  return isOrderUnknown && !("originalUrl" in response.req);
}

/** The status that the app has chosen, unless that is 200. */
export function appStatusOf(response: ServerResponse): number | undefined {
  const { statusCode } = response;
  if (statusCode === 200) return;
  if (statusCode !== 404 || !isKoas(response)) return statusCode;
  // Koa starts every response at 404. Only `ctx.status = 404` sets the message as well, which HTTP/2 does not have.
  return response.req.httpVersionMajor < 2 && response.statusMessage ? statusCode : undefined;
}
