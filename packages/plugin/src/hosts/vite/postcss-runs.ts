// A plugin in the option `css.postcss` would end Vite's search for the project's config, and make it parse every sheet.
// So ours joins only the runs that Vite starts by itself. Neither has a hook for that, so `process` is wrapped.
import type { ResolvedConfig } from "vite";
import { PLUGIN_NAME } from "../../plugin.ts";
import { type InlineFor, type PostcssPlugin, postcssPlugin } from "./postcss.ts";
import { requireAsVite } from "./running-vite.ts";

interface Processor {
  plugins: Partial<PostcssPlugin>[];
  process(css: unknown, options?: { from?: string; to?: string }): unknown;
}

/** The last plugin of a run in which Vite resolves URLs. */
const URL_REWRITER = "vite-url-rewrite";

/** A framework names a component's styles after its file, with a query or a further extension. */
const COMPONENT_FILE = /^.*\.(?:svelte|astro)(?=[.?]|$)/;

// A process shares one PostCSS among its builds, and a run tells only which file it is for.
const sheets = new Map<string, { inlineFor: InlineFor; runs: Set<Promise<unknown>> }>();
const components = new Map<string, InlineFor>();
const wrapped = new WeakSet<Processor>();

export const fileOf = (id: string): string => id.split("?", 1)[0];

/** Any run that is not for one of our builds keeps its own list. */
function pluginsFor({ plugins }: Processor, from: string): Processor["plugins"] {
  const placeOf = (name: string): number => plugins.findIndex(({ postcssPlugin }) => postcssPlugin === name);
  const rewriter = placeOf(URL_REWRITER);
  const inlineFor =
    rewriter < 0 ? components.get(COMPONENT_FILE.exec(from)?.[0] ?? "") : sheets.get(fileOf(from))?.inlineFor;
  if (!inlineFor || placeOf(PLUGIN_NAME) >= 0) return plugins;
  return plugins.toSpliced(rewriter < 0 ? plugins.length : rewriter, 0, postcssPlugin(inlineFor));
}

function wrapProcess(config: ResolvedConfig): void {
  const { prototype } = requireAsVite(config, "postcss/lib/processor") as { prototype: Processor };
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  const { process } = prototype;
  prototype.process = function (css, options) {
    // As Vite calls it. A run that a PostCSS plugin starts for an imported sheet has no `to`.
    if (options?.from && options.to === options.from) this.plugins = pluginsFor(this, options.from);
    return process.call(this, css, options);
  };
}

export interface PostcssRuns {
  /** Joins the run that `compile` may start for the sheet `id`. */
  joinSheet<Compiled>(id: string, compile: () => Promise<Compiled>): Promise<Compiled>;
  /** Joins the runs for a component's styles, which a framework starts through Vite's `preprocessCSS`. */
  joinComponent(id: string): void;
}

export function createPostcssRuns(config: ResolvedConfig, inlineFor: InlineFor): PostcssRuns {
  let isReady = false;
  function prepare(): void {
    if (!isReady) wrapProcess(config);
    isReady = true;
  }

  return {
    async joinSheet(id, compile) {
      prepare();
      const file = fileOf(id);
      // Another config may have other generators and aliases, so two of them take turns at one file.
      for (let other = sheets.get(file); other && other.inlineFor !== inlineFor; other = sheets.get(file))
        await Promise.allSettled(other.runs);
      const sheet = sheets.get(file) ?? { inlineFor, runs: new Set() };
      sheets.set(file, sheet);
      const run = compile().finally(() => {
        sheet.runs.delete(run);
        if (!sheet.runs.size) sheets.delete(file);
      });
      sheet.runs.add(run);
      return run;
    },
    joinComponent(id) {
      prepare();
      components.set(fileOf(id), inlineFor);
    },
  };
}
