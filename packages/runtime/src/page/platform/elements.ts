// The properties and methods by which a script reads and sets an attribute that names a resource.
import { prototypeOf, realAttribute, wrapConstructor, wrapMethod, wrapProperty } from "../patch.ts";
import { here, resolveURL } from "../site/find.ts";
import { restore, spellingOf } from "../stand-ins/urls.ts";
import { answer } from "./attributes.ts";

/** Each kind of element has some of these properties. */
const KINDS = "Image Script Link Source Track Media Video Input Embed Object IFrame Frame Anchor Area Base".split(" ");
const URL_PROPERTIES = "src currentSrc href poster data".split(" ");

/** A URL property gives what the app set, resolved as on the page's own URL. */
function readURL(value: string, element: Element, name: string): string {
  const written = spellingOf(value) ?? restore(realAttribute(element, name));
  if (element.localName === "base") return here().base();
  // By the one file's own address, a fragment has to agree with `location`.
  const isAnswered = here().isSite ? written !== null : written && written[0] !== "#";
  return (isAnswered && resolveURL(written)) || value;
}

export function answerElements(realm: Window): void {
  for (const kind of KINDS) {
    for (const name of [...URL_PROPERTIES, "srcset", "srcdoc", "integrity", "type"]) {
      wrapProperty(
        prototypeOf(`HTML${kind}Element`, realm),
        name,
        URL_PROPERTIES.includes(name) ? (value, element) => readURL(value, element, name) : restore,
        (native, value, element) => {
          const answered = answer(element, name, value);
          if (answered !== null || value === null) native(answered);
        },
      );
    }
  }
  const element = prototypeOf("Element", realm);
  for (const [at, suffix] of ["", "NS"].entries()) {
    wrapMethod(element, `getAttribute${suffix}`, (native, args) => restore(native(...args)));
    wrapMethod(element, `setAttribute${suffix}`, (native, args, self) => {
      const value = args[at + 1];
      args[at + 1] &&= answer(self, args[at], value);
      if (args[at + 1] !== null || !value) native(...args);
    });
  }
  wrapConstructor("Audio", (native, [src]) => Object.assign(native(), src && { src }), realm);
}
