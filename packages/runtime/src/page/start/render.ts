// A page's markup as the parser should see it.

import { fillScript } from "../modules/link.ts";
import { HOST_TAGS, STYLE, TAG } from "../notes.ts";
import { mendTag } from "../platform/tags.ts";
import { applyEdits, type Fill, joinParts, toText } from "../site/files.ts";
import { type Found, here } from "../site/find.ts";
import { rewriteCSS } from "../stand-ins/css.ts";

/** Fills in edits of the kinds that it knows, and leaves the rest undefined. */
export type PartialFill = (...edit: Parameters<Fill>) => string | undefined;

export function renderPage(page: Found, fillFirst?: PartialFill): string {
  const fill = fillScript(here().base());
  const fillMarkup: Fill = (kind, text, original) => {
    if (kind === TAG) return mendTag(text || toText(original));
    if (kind === STYLE) return rewriteCSS(toText(original));
    return kind === HOST_TAGS ? "" : fill(kind, text, original);
  };
  return joinParts(applyEdits(page.contents(), (...edit) => fillFirst?.(...edit) ?? fillMarkup(...edit)));
}
