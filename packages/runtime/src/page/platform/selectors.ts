// Selectors that look for an element by its URL.

import { type Any, prototypeOf, wrapMethod } from "../patch.ts";
import { asFragment } from "../stand-ins/urls.ts";

export function answerSelectors(realm: Window): void {
  // Loaders look for the tag of a chunk by its URL before they add another.
  const widen = (selector: Any): string =>
    `${selector}`.replace(
      /\[(src|href)=(["'])([^"'\\]+)\2\]/g,
      (exact, name, _, url) => `:is(${exact},[${name}$="${asFragment(url)}"])`,
    );
  for (const owner of [prototypeOf("Element", realm), prototypeOf("Document", realm)]) {
    for (const name of ["querySelector", "querySelectorAll"]) {
      wrapMethod(owner, name, (native, args) => native(...args.map(widen)));
    }
  }
}
