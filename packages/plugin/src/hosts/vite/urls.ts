// `?baked=url` in style sheets and pages, whose URLs Vite resolves without its plugins.
import { canonicalPath, isAtOrBelow, withSlashes } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { PluginContext } from "rollup";
import type {
  Environment,
  IndexHtmlTransformHook,
  LightningCSSOptions,
  ResolvedConfig,
  UserConfig,
  ViteDevServer,
} from "vite";
import { createBuild } from "../../build.ts";
import type { Call } from "../../host.ts";
import type { BakedPlugin } from "../../plugin.ts";
import { spell, splitUrl } from "../../urls/baked-url.ts";
import type { Inline } from "../../urls/css.ts";
import { toDataUrl } from "../../urls/data-url.ts";
import { inlineHtmlUrls } from "../../urls/html.ts";
import { type InlineFor, postcssOptionsWith, postcssPlugin } from "./postcss.ts";
import { createViteResolver } from "./resolver.ts";

export interface ViteUrls {
  /** What to add to a config. */
  cssOptions(config: UserConfig): Promise<UserConfig["css"]>;
  start(config: ResolvedConfig, call: Call): void;
  listenTo(server: ViteDevServer): void;
  transformHtml: IndexHtmlTransformHook;
}

type Visitor = NonNullable<LightningCSSOptions["visitor"]>;

/** Lightning CSS does not say which sheet a URL is from, so only those of the sheet that Vite hands it can be inlined. */
function refusingImportedUrls(theirs: Visitor = {}): Visitor {
  if (typeof theirs === "function")
    return (options) => refusingImportedUrls(theirs(options)) as ReturnType<typeof theirs>;
  return {
    ...theirs,
    Url(found) {
      const url = splitUrl(found.url);
      if (!url) return theirs.Url?.(found);
      throw new BakedError(
        "ENOTSUP",
        `"${spell(url)}" is computed, or is in a sheet that another imports, and Lightning CSS hides those from plugins. Write it in full in a sheet that a script or a page imports, or set css.transformer to "postcss".`,
      );
    },
  };
}

export function createViteUrls(plugin: BakedPlugin): ViteUrls {
  /** By config, and by that config's PostCSS plugin. */
  const inliners = new WeakMap<object, InlineFor>();
  /** The folders that generators watch. */
  const folders = new Set<string>();
  const pageFiles = new WeakMap<ViteDevServer, Set<string>>();

  /** A page is not in the module graph, so nothing else would reload it. */
  function reloadOnChange(server: ViteDevServer, path: string): void {
    const paths = pageFiles.get(server) ?? new Set<string>();
    if (!paths.size) {
      const reload = (changed: string): void => {
        if (paths.has(canonicalPath(changed))) server.environments.client.hot.send({ type: "full-reload" });
      };
      // Not "all", which misses the changes that `listenTo` emits.
      for (const event of ["add", "addDir", "change", "unlink", "unlinkDir"]) server.watcher.on(event, reload);
    }
    pageFiles.set(server, paths.add(canonicalPath(path)));
    server.watcher.add(path);
  }

  return {
    async cssOptions({ css, root }) {
      if (css?.transformer === "lightningcss")
        return { lightningcss: { visitor: refusingImportedUrls(css.lightningcss?.visitor) } };
      // If the plugin is listed twice, the other's PostCSS plugin does the work.
      const ours = postcssPlugin(
        (file, watch): Inline => inliners.get(ours)?.(file, watch) ?? (async (url) => spell(url)),
      );
      return { postcss: await postcssOptionsWith(ours, css?.postcss, root) };
    },
    start(config, call) {
      const build = createBuild(plugin, { root: canonicalPath(config.root), isInHurry: config.command === "serve" });
      let resolverFor: ReturnType<typeof createViteResolver> | undefined;
      const inlineFor: InlineFor = (importer, watch) => (url) => {
        resolverFor ??= createViteResolver(config, "client");
        return toDataUrl(build, url, canonicalPath(importer), {
          ...call,
          // With no query, Vite's aliases are all still to be applied.
          ...resolverFor({ id: "", importer: withSlashes(importer) }),
          watch(path, kind) {
            if (kind === "directory") folders.add(path);
            watch(withSlashes(path));
          },
        });
      };
      const { postcss } = config.css;
      const postcssPlugins = (typeof postcss === "object" && postcss.plugins) || [];
      for (const key of [config, ...postcssPlugins]) if (key) inliners.set(key, inlineFor);
    },
    // Vite takes each path that a sheet depends on for a file, so a folder has to be said to change.
    listenTo({ watcher }) {
      const relay = (file: string): void => {
        for (const folder of folders) if (isAtOrBelow(file, folder)) watcher.emit("change", folder);
      };
      watcher.on("add", relay).on("unlink", relay);
    },
    transformHtml(html, { filename, server }) {
      const context = this as unknown as Partial<PluginContext & { environment: Environment }>;
      const config = context.environment?.getTopLevelConfig() ?? server?.config;
      const watch = (path: string): void =>
        context.addWatchFile ? context.addWatchFile(path) : server && reloadOnChange(server, path);
      const inline = config && inliners.get(config)?.(filename, watch);
      return inline ? inlineHtmlUrls(html, filename, inline) : html;
    },
  };
}
