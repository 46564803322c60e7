// Each document that the app can reach: its own, and those of frames that it fills itself, as editors do.
import { answerElements, realAttribute } from "./elements.ts";
import { answerMarkup } from "./markup.ts";
import { prototypeOf, wrapProperty } from "./patch.ts";
import { answerStyles } from "./styles.ts";

const answered = new WeakSet<Document>();

export function answerDocument(realm: Window): void {
  answered.add(realm.document);
  answerElements(realm);
  answerStyles(realm);
  answerMarkup(realm);
  for (const name of ["contentDocument", "contentWindow"]) {
    wrapProperty(prototypeOf("HTMLIFrameElement", realm), name, (value, frame) => {
      // There is no document to be had from another origin, and a frame with a URL has a launcher of its own or none.
      const inner: Document | null = name === "contentWindow" ? frame.contentDocument : value;
      const hasURL = /^(?!about:|javascript:)./.test(realAttribute(frame, "src") ?? "");
      if (inner && !hasURL && !answered.has(inner)) answerDocument(inner.defaultView as Window);
      return value;
    });
  }
}
