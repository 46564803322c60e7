// How the one file came to be here, and what its host will answer.

import { prototypeOf } from "../patch.ts";
import { ownSearch, PAGE_PARAMETER } from "../site/find.ts";
import { parseURL, withoutHash, withoutQuery } from "../urls.ts";

const { open: openRequest } = (prototypeOf("XMLHttpRequest") ?? {}) as XMLHttpRequest;

/** The parameter by which the stores of the large clouds sign a URL. */
const SIGNATURE = /[?&](\w+-)*sig(nature)?=/i;

/** `about:srcdoc`, `blob:` and `data:` are no base for other URLs. */
export const hasUsableAddress = (): boolean => !!parseURL("a", location.href);

/** A document from `document.write` has its writer's address, though nothing was loaded from there. */
export function wasWritten(): boolean {
  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const hasNoResponse = /^http/.test(location.protocol) && load?.responseStatus === 0 && !load.nextHopProtocol;
  const hasWritersAddress = !!frameElement && withoutHash(parent.location.href) === withoutHash(location.href);
  return load?.domInteractive > 0 || hasNoResponse || hasWritersAddress;
}

/** A query may be the page's own, or the host's ticket. Where its names do not tell, the host is asked. */
export function refusesOtherQueries(address: string): boolean {
  const { protocol, search } = new URL(address);
  if (!/^http/.test(protocol) || !search) return false;
  if (SIGNATURE.test(search)) return search === ownSearch(search);
  if (search !== ownSearch(search)) return false;
  const [request, url] = [new XMLHttpRequest(), `${withoutQuery(address)}?${PAGE_PARAMETER}=`];
  try {
    // It has to be known while a link's click lasts.
    openRequest.call(request, "HEAD", url, false);
    request.send();
  } catch {
    return true;
  }
  // A server that takes no HEAD request has said nothing of the query.
  const isRefused = request.status >= 400 && ![405, 501].includes(request.status);
  return isRefused || request.responseURL !== url;
}

export function isRefused(read: () => unknown): boolean {
  try {
    read();
    return false;
  } catch {
    return true;
  }
}

/** In a sandbox each frame has an origin of its own, and no cookies. */
export const isWalledIn = (): boolean => isRefused(() => Reflect.get(Document.prototype, "cookie", document));
