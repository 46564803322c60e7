// Svelte and Astro have Vite preprocess a component's styles outside of its plugins.
import { compileFunction } from "node:vm";
import type { Plugin, Rollup } from "vite";
import { PLUGIN_NAME } from "../../plugin.ts";
import { MENTIONS_BAKED_URL } from "../../urls/baked-url.ts";
import { type Inline, inlineCssUrls } from "../../urls/css.ts";
import type { PostcssRuns } from "./postcss-runs.ts";

/** How Svelte keeps the styles that a component injects by itself, as a custom element does. They never become a sheet. */
const INJECTED_STYLES = /(?<=\$\$css = \{\s*hash: ["'][^"']*["'],\s*code: )(["'])(?:(?!\1)[^\\]|\\.)*\1/;

export function componentHooks(
  runs: PostcssRuns,
  inlineIn: (context: Rollup.PluginContext, id: string) => Inline,
): Plugin[] {
  const beforeCompiler: Plugin["transform"] = {
    order: "pre",
    filter: { id: /\.(?:svelte|astro)$/, code: "<style" },
    handler: (_, id) => runs.joinComponent(id),
  };
  const afterCompiler: Plugin["transform"] = {
    order: "post",
    filter: { id: /\.svelte$/, code: MENTIONS_BAKED_URL },
    async handler(code, id) {
      const [literal] = INJECTED_STYLES.exec(code) ?? [];
      if (!literal) return;
      const css = compileFunction(`return ${literal};`)();
      const inlined = await inlineCssUrls(css, id, inlineIn(this, id));
      if (inlined !== css) return { code: code.replace(INJECTED_STYLES, () => JSON.stringify(inlined)), map: null };
    },
  };
  return [
    { name: `${PLUGIN_NAME}:components`, transform: beforeCompiler },
    { name: `${PLUGIN_NAME}:injected-styles`, transform: afterCompiler },
  ];
}
