// Which parts of the launcher a site needs. In doubt, a part is carried.
import type { PartName } from "@baked/runtime/page/notes";
import { attributeOf } from "./html.ts";
import type { Page } from "./markup.ts";
import type { AnyScript } from "./warnings.ts";

export interface Needs {
  pages: Page[];
  scripts: AnyScript[];
  hasCycles: boolean;
  hasManifest: boolean;
  /** For `scheme: "data"`. */
  isInline: boolean;
  hasStandIn: boolean;
  hasRoutes: boolean;
}

const someScriptHas = ({ scripts }: Needs, sign: RegExp): boolean => scripts.some(({ source }) => sign.test(source));

/** No build can read a script that comes from the network, so it may do anything. */
const loadsFromElsewhere = (needs: Needs): boolean =>
  needs.pages.some(
    ({ loaders, importMaps }) =>
      importMaps.length || loaders.some((tag) => /^\s*(?:https?:)?\/\//i.test(attributeOf(tag, "src") ?? "")),
  ) || someScriptHas(needs, /["'`](?:https?:)?\/\/[^\s"'`]+\.m?js\b|(?:from|import)\s*\(?\s*["'`]https?:/);

/** In the order in which they start. */
const RULES: Record<PartName, (needs: Needs) => boolean> = {
  // It also keeps the history of a written frame.
  stage: (needs) =>
    needs.pages.length > 1 ||
    needs.pages[0].visits.size > 0 ||
    needs.hasStandIn ||
    someScriptHas(needs, /\bhistory\.(?:back|forward|go)\(/),
  location: ({ hasStandIn }) => hasStandIn,
  routes: ({ hasRoutes }) => hasRoutes,
  // A worker's own script counts too, as the code that starts it may be made at run time.
  workers: (needs) =>
    !needs.isInline &&
    (someScriptHas(needs, /[wW]ork(?:er|let)|importScripts|(?:on|post)[mM]essage|registerProcessor/) ||
      loadsFromElsewhere(needs)),
  frames: (needs) =>
    needs.pages.some(({ tagNames }) => ["iframe", "frame", "object", "embed"].some((name) => tagNames.has(name))) ||
    someScriptHas(
      needs,
      /iframe|IFRAME|<(?:frame|object|embed)\b|["'`](?:frame|object|embed)["'`][,)]|\bcontent(?:Document|Window)\b/,
    ) ||
    loadsFromElsewhere(needs),
  adoption: (needs) => someScriptHas(needs, /\b(?:DOMParser|parseHTMLUnsafe)\b/),
  storage: (needs) => someScriptHas(needs, /\b(?:local|session)Storage\b|\.cookie\b/),
  caches: (needs) => someScriptHas(needs, /\bcaches\b/),
  manifest: ({ hasManifest, isInline }) => hasManifest && !isInline,
  cycles: ({ hasCycles, isInline }) => hasCycles || isInline,
  inline: ({ isInline }) => isInline,
};

export const chooseParts = (needs: Needs): PartName[] =>
  (Object.keys(RULES) as PartName[]).filter((name) => RULES[name](needs));

export const opensObjects = (needs: Needs): boolean => someScriptHas(needs, /\b(?:contentDocument|getSVGDocument)\b/);
