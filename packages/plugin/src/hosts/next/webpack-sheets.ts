import type { RuleSetRule } from "webpack";
import { loaderPath } from "../webpack/plugin.ts";

type Loader = { loader?: string; options?: { importLoaders?: number; keepQuery?: boolean } };

function withSheetLoader(loaders: Loader[]): Loader[] {
  return loaders.flatMap((each): Loader | Loader[] => {
    const { loader = "", options } = Object(each) as Loader;
    // It rebases the URLs that come from Sass.
    if (/[\\/]resolve-url-loader[\\/]/.test(loader)) return { ...each, options: { ...options, keepQuery: true } };
    if (!/[\\/]loaders[\\/]css-loader[\\/]/.test(loader)) return each;
    // An imported sheet goes through this many of the loaders that follow.
    const importLoaders = (options?.importLoaders ?? 0) + 1;
    return [{ ...each, options: { ...options, importLoaders } }, { loader: loaderPath("./next-sheet-loader.js") }];
  });
}

/** Changes Next's rules for style sheets, so that their baked URLs are inlined. */
export function addSheetLoader(rules: unknown[] = []): void {
  for (const rule of rules.map((each): RuleSetRule => Object(each))) {
    addSheetLoader(rule.oneOf);
    if (Array.isArray(rule.use)) rule.use = withSheetLoader(rule.use as Loader[]);
  }
}
