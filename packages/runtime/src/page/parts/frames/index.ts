// The part for a site that may show its pages in frames and objects, or fill a frame itself.

import { givenFor } from "../../navigation/address.ts";
import { findVisit } from "../../navigation/visits.ts";
import { type Any, override, prototypeOf, scope, wrapProperty } from "../../patch.ts";
import { addAnswerer } from "../../platform/attributes.ts";
import { mendMarkup } from "../../platform/written.ts";
import { here } from "../../site/find.ts";
import { spellingOf } from "../../stand-ins/urls.ts";
import type { Inherited, Part } from "../../start/part.ts";
import { isNowhere } from "../../urls.ts";
import { answerFilledFrames } from "./filled.ts";
import { isOwnMarkup, showsInPlace } from "./in-place.ts";
import { answerObject, fillObjects } from "./objects.ts";

/** From disk or in a host, a message from the site's own frame has another origin than `location` tells. */
function originOfMessage(real: string, { source }: Any): string {
  const { root } = here();
  try {
    return isNowhere(root) && source?.__baked ? new URL(root).origin : real;
  } catch {
    return real;
  }
}

export const framed: Part = {
  inPage(start) {
    const { shell } = start;
    scope.__baked.frame = (frame: Window, route: string): void => {
      override(frame, "__baked", { shell, given: givenFor(route) } satisfies Inherited);
      frame.document.head.append(Object.assign(frame.document.createElement("script"), { text: shell.launcher }));
    };
    addAnswerer((element, tag, name, value) => {
      if (name === "srcdoc") return isOwnMarkup(element) ? value : mendMarkup(value);
      if (name !== (tag === "object" ? "data" : "src") || !/iframe|object|embed/.test(tag) || spellingOf(value)) return;
      const visit = /^\s*(#|$)/.test(value) ? undefined : findVisit(value);
      if (tag !== "iframe") return visit === undefined ? undefined : answerObject(tag, visit, value, start);
      if (showsInPlace(element, visit, start)) return value;
    });
  },
  patch() {
    answerFilledFrames(window);
    fillObjects();
    wrapProperty(prototypeOf("MessageEvent"), "origin", originOfMessage);
  },
};
