// From disk or in a host, the browser gives the site's own messages another origin than `location` tells.

import { prototypeOf, wrapProperty } from "../patch.ts";
import { here } from "../site/find.ts";
import { isNowhere } from "../urls.ts";

export function answerMessages(): void {
  wrapProperty(prototypeOf("MessageEvent"), "origin", (real, { source }) => {
    const { root } = here();
    try {
      // Only a window of the same origin lets this be read.
      return isNowhere(root) && source?.__baked ? new URL(root).origin : real;
    } catch {
      return real;
    }
  });
}
