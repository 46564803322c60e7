// The part for a site that may show its pages in frames and objects, or fill a frame itself.

import { givenFor } from "../../navigation/address.ts";
import { findVisit } from "../../navigation/visits.ts";
import { override, scope } from "../../patch.ts";
import { addAnswerer } from "../../platform/attributes.ts";
import { answerMessages } from "../../platform/messages.ts";
import { mendMarkup } from "../../platform/written.ts";
import { spellingOf } from "../../stand-ins/urls.ts";
import type { Inherited, Part } from "../../start/part.ts";
import { answerFilledFrames } from "./filled.ts";
import { isOwnMarkup, showsInPlace } from "./in-place.ts";
import { answerObject, fillObjects } from "./objects.ts";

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
    answerMessages();
  },
};
