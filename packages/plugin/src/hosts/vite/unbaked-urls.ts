// A plugin that puts CSS into a script by itself, as with `preprocessCSS`, takes it past every hook that bakes a URL.
import type { Plugin } from "vite";
import { PLUGIN_NAME } from "../../plugin.ts";
import { asksForUrl, STYLE_SHEET, spell, splitUrl } from "../../urls/baked-url.ts";

/** In square brackets it is part of a utility class's name, for which a tool such as Tailwind writes a sheet. */
const CSS_URL = /\b(?:url|image-set)\((?<!\[[^\s\]]{0,200})[\s\\"']*([^\s\\"'()]+)/g;

/** The text of a file, which is wanted as it is. */
const VERBATIM = /^\0baked:|[?&]raw\b|\.json$/;

export const warningOfUnbakedUrls = (): Plugin => ({
  name: `${PLUGIN_NAME}:unbaked-urls`,
  transform: {
    order: "post",
    filter: { id: { exclude: [STYLE_SHEET, VERBATIM] }, code: "baked=url" },
    handler(code, id) {
      const urls = [...code.matchAll(CSS_URL)].flatMap(([, text]) => splitUrl(text) ?? []).filter(asksForUrl);
      for (const url of new Set(urls.map(spell)))
        this.warn(
          `"${url}" in ${id.replace("\0", "")} is not baked, since it stands in a script's text and not in a sheet that Vite compiles. Import the sheet with ?inline, or the file with ?baked=url.`,
        );
    },
  },
});
