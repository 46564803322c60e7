// The part for a site that uses the Cache API, which fetches for itself and takes only http(s) URLs.
import { type Any, override, prototypeOf, wrapMethod } from "../../patch.ts";
import type { Part } from "../../start/part.ts";
import { STAND_IN_ORIGIN } from "../../urls.ts";

/** Stands for `file://` in the URLs that a cache holds. */
const DISK = `${STAND_IN_ORIGIN}/file:`;

/** The launcher's `Request` resolves a URL as the page would. */
function toKey(input: Any): Request {
  const request = input instanceof Request ? input : new Request(input);
  return request.url.startsWith("file:") ? new Request(request.url.replace("file:", DISK)) : request;
}

async function addAll(cache: Cache, inputs: Iterable<RequestInfo>): Promise<void> {
  const entries = await Promise.all([...inputs].map(async (input) => [input, await fetch(input)] as const));
  if (!entries.every(([, { ok }]) => ok)) throw new TypeError("Request failed");
  for (const entry of entries) await cache.put(...entry);
}

export const caches: Part = {
  setUp() {
    const cache = prototypeOf("Cache");
    for (const owner of [cache, prototypeOf("CacheStorage")]) {
      for (const name of owner === cache ? ["put", "match", "matchAll", "delete", "keys"] : ["match"])
        wrapMethod(owner, name, async (native, [input, ...rest]) => native(input && toKey(input), ...rest));
    }
    wrapMethod(cache, "keys", async (native, args) =>
      (await native(...args)).map((key: Request) => override(key, "url", key.url.replace(DISK, "file:"))),
    );
    wrapMethod(cache, "add", (_, [input], self) => addAll(self, [input]));
    wrapMethod(cache, "addAll", (_, [inputs], self) => addAll(self, inputs));
  },
};
