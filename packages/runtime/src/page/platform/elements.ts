// The properties and methods by which a script reads and sets an attribute that names a resource.

import { prototypeOf, realAttribute, wrapConstructor, wrapMethod, wrapProperty } from "../patch.ts";
import { here } from "../site/find.ts";
import { restore, spellingOf } from "../stand-ins/urls.ts";
import { parseURL } from "../urls.ts";
import { answer } from "./attributes.ts";

/** Each kind of element has some of these properties. */
const KINDS = "Image Script Link Source Track Media Video Input Embed Object IFrame Frame Anchor Area".split(" ");
const URL_PROPERTIES = "src currentSrc href poster data".split(" ");

/** A URL property gives what the app set, resolved as on the page's own URL. */
function readURL(value: string, element: Element, name: string): string {
  const written = spellingOf(value) ?? restore(realAttribute(element, name));
  return written && written[0] !== "#" ? (parseURL(written, here().base())?.href ?? value) : value;
}

export function answerElements(realm: Window): void {
  for (const kind of KINDS) {
    for (const name of [...URL_PROPERTIES, "srcset", "srcdoc", "integrity"]) {
      wrapProperty(
        prototypeOf(`HTML${kind}Element`, realm),
        name,
        URL_PROPERTIES.includes(name) ? (value, element) => readURL(value, element, name) : restore,
        (native, value, element) => native(answer(element, name, value)),
      );
    }
  }
  const element = prototypeOf("Element", realm);
  for (const [at, suffix] of ["", "NS"].entries()) {
    wrapMethod(element, `getAttribute${suffix}`, (native, args) => restore(native(...args)));
    wrapMethod(element, `setAttribute${suffix}`, (native, args, self) => {
      args[at + 1] &&= answer(self, args[at], args[at + 1]);
      native(...args);
    });
  }
  wrapConstructor("Audio", (native, [src]) => Object.assign(native(), src && { src }), realm);
}
