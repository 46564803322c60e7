// A page in an `<iframe>`. One from `srcdoc` has its parent's origin even on file://, and can share its payload.

import { quote, scriptTag } from "../../modules/link.ts";
import { givenFor, isHeld, routeOfURL, urlOfRoute } from "../../navigation/address.ts";
import { isWalledIn } from "../../navigation/host.ts";
import type { Visit } from "../../navigation/visits.ts";
import { realAttribute, setRealAttribute } from "../../patch.ts";
import { asSeenFrom, find } from "../../site/find.ts";
import { withDataURLs } from "../../stand-ins/urls.ts";
import type { Start } from "../../start/part.ts";
import { renderPage } from "../../start/render.ts";
import { parseURL, withoutHash } from "../../urls.ts";

/** Marks a `srcdoc` as the launcher's. */
const MARK = "<!baked>";

export const isOwnMarkup = (frame: Element): boolean => !!realAttribute(frame, "srcdoc")?.startsWith(MARK);

/** The script that starts the launcher in a frame of the same origin. A URL has no `<` that could end it. */
export const startScript = (route: string): string =>
  scriptTag(`parent.__baked.frame(self,${quote(routeOfURL(urlOfRoute(route)))})`);

/** With no scripts there is no launcher, so the page is mended here. Another origin cannot load our blob: URLs. */
function staticMarkup(route: string): string | undefined {
  const url = urlOfRoute(route);
  const page = find(url, undefined, true);
  const base = parseURL(page?.contents().notes.base ?? "", url)?.href ?? url;
  return page && asSeenFrom(base, () => withDataURLs(() => renderPage(page)));
}

function markupFor(frame: Element, route: string, { shell, settings }: Start): string | undefined {
  const sandbox = realAttribute(frame, "sandbox");
  if (sandbox !== null && !/allow-scripts/i.test(sandbox)) return staticMarkup(route);
  // `srcdoc` has no query, and only the stand-in for `location` can show one.
  const needsAddress = withoutHash(route).includes("?") && settings.readsRealLocation;
  if (sandbox === null && !needsAddress && !isWalledIn()) return startScript(route);
  return isHeld() ? shell.copy(givenFor(route)) : undefined;
}

/** Whether the frame has a `srcdoc` now, which the browser shows in place of its `src`. */
export function showsInPlace(frame: Element, visit: Visit | undefined, start: Start): boolean {
  if (frame.hasAttribute("srcdoc") && !isOwnMarkup(frame)) return true;
  const markup = typeof visit === "string" && markupFor(frame, visit, start);
  if (!markup) frame.removeAttribute("srcdoc");
  else if (MARK + markup !== realAttribute(frame, "srcdoc")) setRealAttribute(frame, "srcdoc", MARK + markup);
  return !!markup;
}
