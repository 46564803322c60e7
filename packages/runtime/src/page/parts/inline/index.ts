// The part for `scheme: "data"`, in a host whose policy allows inline scripts and styles, data: URLs for images, fonts
// and media, and nothing else.
import { useLoader } from "../../modules/import.ts";
import { useDataURLs } from "../../stand-ins/urls.ts";
import type { Part } from "../../start/part.ts";
import { answerWithoutRequests } from "./no-network.ts";
import { answerScripts, fillInlineModule, loadInline } from "./scripts.ts";
import { answerSheets } from "./sheets.ts";

export const inline: Part = {
  setUp() {
    useDataURLs();
    useLoader(loadInline);
  },
  inPage() {
    answerScripts();
    answerSheets();
  },
  fill: fillInlineModule,
  patch: answerWithoutRequests,
};
