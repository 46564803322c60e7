// The part for a site that may show its pages in frames, or fill a frame itself.

import { idOf, quote } from "../../modules/link.ts";
import { isPage } from "../../notes.ts";
import { override, realAttribute, scope, setRealAttribute } from "../../patch.ts";
import { addAnswerer } from "../../platform/attributes.ts";
import { mendMarkup } from "../../platform/markup.ts";
import { type Found, find, here } from "../../site/find.ts";
import { spellingOf } from "../../stand-ins/urls.ts";
import type { Inherited, Part } from "../../start/part.ts";
import { answerFilledFrames } from "./filled.ts";

const FRAME_SCRIPT = "<script>parent.__baked.frame(self,";

/** A frame from `srcdoc` has its parent's origin even on file://, and shares its payload. But it can have no query. */
function showsInPlace(frame: Element, file: Found | undefined): boolean {
  const hasOwnDocument = realAttribute(frame, "srcdoc")?.startsWith(FRAME_SCRIPT) === false;
  if (hasOwnDocument) return true;
  const fits = !!file && isPage(file.key) && !file.search && !frame.hasAttribute("sandbox");
  const srcdoc = fits && `${FRAME_SCRIPT}${quote(idOf(file))})</script>`;
  if (!srcdoc) frame.removeAttribute("srcdoc");
  else if (srcdoc !== realAttribute(frame, "srcdoc")) setRealAttribute(frame, "srcdoc", srcdoc);
  return fits;
}

export const frames: Part = {
  inPage({ launcher, blocks }) {
    scope.__baked.frame = (frame: Window, url: string): void => {
      override(frame, "__baked", { blocks, home: here().home, page: find(url) as Found } satisfies Inherited);
      frame.document.head.append(Object.assign(frame.document.createElement("script"), { text: launcher }));
    };
    addAnswerer((element, tag, name, value) => {
      if (name === "srcdoc") return mendMarkup(value);
      if (tag !== "iframe" || name !== "src" || spellingOf(value) !== undefined) return;
      if (showsInPlace(element, /^\s*(#|$)/.test(value) ? undefined : find(value, undefined, true))) return value;
    });
    answerFilledFrames(window);
  },
};
