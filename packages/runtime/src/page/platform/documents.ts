// All that the launcher patches in one document.

import { answerElements } from "./elements.ts";
import { answerMarkup } from "./markup.ts";
import { answerSelectors } from "./selectors.ts";
import { answerStyles } from "./styles.ts";

export function answerDocument(realm: Window): void {
  answerElements(realm);
  answerSelectors(realm);
  answerStyles(realm);
  answerMarkup(realm);
}
