// Frames that the app fills itself, as editors do.
import { prototypeOf, realAttribute, wrapProperty } from "../../patch.ts";
import { answerDocument } from "../../platform/documents.ts";

const answered = new WeakSet<Document>();

export function answerFilledFrames(realm: Window): void {
  answered.add(realm.document);
  for (const name of ["contentDocument", "contentWindow"]) {
    wrapProperty(prototypeOf("HTMLIFrameElement", realm), name, (value, frame) => {
      // There is no document to be had from another origin, and a frame with a URL has a launcher of its own or none.
      const inner: Document | null = name === "contentWindow" ? frame.contentDocument : value;
      const hasURL = /^(?!about:|javascript:)./.test(realAttribute(frame, "src") ?? "");
      if (inner && !hasURL && !answered.has(inner)) {
        answerDocument(inner.defaultView as Window);
        answerFilledFrames(inner.defaultView as Window);
      }
      return value;
    });
  }
}
