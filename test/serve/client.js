import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { listen } from "../support/browser.js";

/** Unlike `fetch`, it sends the path as it is, and leaves the body in its coding. */
export async function send(origin, path, { method = "GET", ...headers } = {}) {
  const [response] = await once(httpRequest(origin, { path, method, headers, agent: false }).end(), "response");
  const bytes = await buffer(response);
  return { status: response.statusCode, ...response.headers, bytes, body: bytes.toString() };
}

export async function serveWith(listener) {
  const { origin, close } = await listen(listener);
  onTestFinished(close);
  return origin;
}

export const ask = (handle, path, headers) => handle(new Request(`http://localhost${path}`, { headers }));
