// `?baked=url` in style sheets and pages, whose URLs Vite resolves without its plugins.
import { canonicalPath, isAtOrBelow, withSlashes } from "@baked/core/internal";
import type { PluginContext } from "rollup";
import type { Environment, IndexHtmlTransformHook, Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { createBuild } from "../../build.ts";
import type { Call } from "../../host.ts";
import { namesForm, splitSpecifier } from "../../imports/specifier.ts";
import type { BakedPlugin } from "../../plugin.ts";
import { holdsUrls } from "../../urls/baked-url.ts";
import { toDataUrl } from "../../urls/data-url.ts";
import { inlineHtmlUrls } from "../../urls/html.ts";
import { componentHooks } from "./components.ts";
import type { InlineFor } from "./postcss.ts";
import { createPostcssRuns, type PostcssRuns } from "./postcss-runs.ts";
import { createViteResolver } from "./resolver.ts";
import { guardLightningCss, inlineWithPostcss } from "./sheets.ts";

export interface ViteUrls {
  start(config: ResolvedConfig, call: Call): void;
  /** @param watch Makes a change to `path` update the module `id`. */
  componentHooks(config: ResolvedConfig, watch: (context: PluginContext, id: string, path: string) => void): Plugin[];
  listenTo(server: ViteDevServer): void;
  transformHtml: IndexHtmlTransformHook;
}

/**
 * Whether an import is really a URL that is not ours. Vite turns a page's scripts and sheets into imports, and a
 * dev server resolves any request as if index.html had imported it.
 */
export function isForeignUrl(source: string, importer: string | undefined, isRequest: boolean): boolean {
  const url = importer && holdsUrls(importer) ? splitSpecifier(source) : undefined;
  if (!url) return false;
  if (!namesForm(url)) return true;
  // Vite marks the request for a linked sheet as direct.
  return isRequest ? url.parameters.includes("direct") : !url.parameters.includes("baked=url");
}

export function createViteUrls(plugin: BakedPlugin): ViteUrls {
  const started = new WeakMap<ResolvedConfig, { inlineFor: InlineFor; runs: PostcssRuns }>();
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
      const runs = createPostcssRuns(config, inlineFor);
      started.set(config, { inlineFor, runs });
      guardLightningCss(config);
      inlineWithPostcss(config, runs, inlineFor);
    },
    componentHooks(config, watch) {
      const { inlineFor, runs } = started.get(config) ?? {};
      if (!inlineFor || !runs) return [];
      return componentHooks(runs, (context, id) =>
        inlineFor(id, (path) => watch(context as unknown as PluginContext, id, path)),
      );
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
      const inline = config && started.get(config)?.inlineFor(filename, watch);
      return inline ? inlineHtmlUrls(html, filename, inline) : html;
    },
  };
}
