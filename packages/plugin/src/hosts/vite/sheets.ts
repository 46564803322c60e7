// Baked URLs in the sheets that Vite compiles. A sheet with none comes out as it would without us.
import { BakedError } from "@baked/runtime/error";
import type { LightningCSSOptions, Plugin, ResolvedConfig } from "vite";
import { asksForUrl, spell, splitUrl } from "../../urls/baked-url.ts";
import { inlineCssUrls } from "../../urls/css.ts";
import { type InlineFor, withoutWarnings } from "./postcss.ts";
import { fileOf, type PostcssRuns } from "./postcss-runs.ts";

type Visitor = NonNullable<LightningCSSOptions["visitor"]>;

/** Lightning CSS does not say which sheet a URL is from, so only those of the sheet that Vite hands it can be inlined. */
function refusingImportedUrls(theirs: Visitor = {}): Visitor {
  if (typeof theirs === "function")
    return (options) => refusingImportedUrls(theirs(options)) as ReturnType<typeof theirs>;
  return {
    ...theirs,
    Url(found) {
      const url = splitUrl(found.url);
      if (!url || !asksForUrl(url)) return theirs.Url?.(found);
      throw new BakedError(
        "ENOTSUP",
        `"${spell(url)}" is computed, or is in a sheet that another imports, and Lightning CSS hides those from plugins. Write it in full in a sheet that a script or a page imports, or set css.transformer to "postcss".`,
      );
    },
  };
}

export function guardLightningCss({ css }: ResolvedConfig): void {
  if (css.transformer !== "lightningcss") return;
  css.lightningcss = { ...css.lightningcss, visitor: refusingImportedUrls(css.lightningcss?.visitor) };
}

/** With `builder.sharedPlugins`, several configs have one plugin for CSS. Wrapped twice, it would wait for itself. */
const wrapped = new WeakMap<Plugin, { runs: PostcssRuns; inlineFor: InlineFor }>();

const cssPluginOf = ({ plugins }: ResolvedConfig): Plugin | undefined =>
  plugins.find(({ name }) => name === "vite:css");

/** Wraps the hook in which Vite compiles a sheet, since some plugins call it directly with CSS that they have made. */
export function inlineWithPostcss(config: ResolvedConfig, runs: PostcssRuns, inlineFor: InlineFor): void {
  if (config.css.transformer === "lightningcss") return;
  const plugin = cssPluginOf(config);
  if (!plugin?.transform || wrapped.has(plugin)) return;
  wrapped.set(plugin, { runs, inlineFor });
  // Another plugin may have wrapped it already, as a plain function.
  if (typeof plugin.transform === "function") plugin.transform = { handler: plugin.transform };
  const hook = plugin.transform;
  const compile = hook.handler;
  hook.handler = async function (source, id, options) {
    const compiled = await runs.joinSheet(id, async () => compile.call(this, source, id, options));
    if (typeof compiled !== "object" || typeof compiled?.code !== "string") return compiled;
    // Vite starts no run for a spelling that it does not know, such as `URL()`.
    const inline = withoutWarnings(inlineFor)(fileOf(id), (path) => this.addWatchFile(path));
    return { ...compiled, code: await inlineCssUrls(compiled.code, fileOf(id), inline) };
  };
}

/** A worker's build has a config of its own, with its own plugin for CSS. */
export function inlineInWorker(config: ResolvedConfig): void {
  const plugin = cssPluginOf((config as ResolvedConfig & { mainConfig: ResolvedConfig }).mainConfig);
  const main = plugin && wrapped.get(plugin);
  if (main) inlineWithPostcss(config, main.runs, main.inlineFor);
}
