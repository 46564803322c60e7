// Vite reads `@import`ed sheets and resolves every `url()` without asking its plugins. Only PostCSS's plugins see them all.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { BakedError } from "@baked/runtime/error";
import type { CSSOptions } from "vite";
import { PLUGIN_NAME } from "../../plugin.ts";
import { MENTIONS_BAKED_URL, spell } from "../../urls/baked-url.ts";
import { type Inline, inlineCssUrls } from "../../urls/css.ts";

type PostcssOptions = Exclude<CSSOptions["postcss"], string | undefined>;
type AcceptedPlugin = NonNullable<PostcssOptions["plugins"]>[number];
type PostcssPlugin = Exclude<Extract<AcceptedPlugin, { postcssPlugin: string }>, CallableFunction>;

/** @param watch Is told of the files that the URLs come from. */
export type InlineFor = (importer: string, watch: (path: string) => void) => Inline;

/** Vite 7 forgets which sheet a rule is from when `composes` brings it in, so a relative URL could name the wrong file. */
const refusingRelative =
  (inline: Inline, sheet: string): Inline =>
  (url) => {
    if (/^(?:\/|~baked\/)/.test(url.path)) return inline(url);
    throw new BakedError(
      "ENOTSUP",
      `"${spell(url)}" came into ${sheet} from a sheet that Vite does not name, as with composes in Vite 7. Write its path from the project's root, starting with a slash.`,
    );
  };

export function postcssPlugin(inlineFor: InlineFor): PostcssPlugin {
  const inlineAll: PostcssPlugin["Once"] = async (root, { result }) => {
    const { from = "" } = result.opts;
    const watch = (file: string): void => void result.messages.push({ type: "dependency", plugin: PLUGIN_NAME, file });
    const nodes: typeof root.nodes = [];
    root.walk((node) => void nodes.push(node));
    for (const node of nodes) {
      const text =
        node.type === "decl" ? node.value : node.type === "atrule" && node.name === "import" ? String(node) : "";
      if (!MENTIONS_BAKED_URL.test(text)) continue;
      const file = node.source?.input.file;
      const inline = inlineFor(file ?? from, watch);
      // An import with a query is still here, and this refuses it.
      const inlined = await inlineCssUrls(
        text,
        file ?? from,
        file || !from.includes(".module.") ? inline : refusingRelative(inline, from),
      );
      if (node.type === "decl") node.value = inlined;
    }
  };
  // Each comes just before Vite's own rewriting of URLs: the first in Vite 7, and the second in Vite 8.
  return { postcssPlugin: PLUGIN_NAME, Once: inlineAll, OnceExit: inlineAll };
}

/** What makes Vite run PostCSS on a sheet of a project that has no config for it. */
const NEEDS_POSTCSS = /@import|url\(|image-set\(/;

/** Vite by itself would not have parsed most sheets, and browsers make sense of some that PostCSS refuses. */
const parseIfPossible: PostcssOptions["parser"] = (source, options) => {
  const postcss = createRequire(createRequire(import.meta.url).resolve("vite"))("postcss");
  const css = String(source);
  try {
    return postcss.parse(css, options);
  } catch (error) {
    // A sheet that another imports has no `to`.
    const { to } = options as { to?: string };
    if (!to || to.includes(".module.") || NEEDS_POSTCSS.test(css)) throw error;
    return postcss.root({ raws: { after: css } });
  }
};

/** What Vite would find, since it searches no more once the config names a plugin. Undefined if that cannot be loaded. */
async function findOptions(root: string, searchPath = root): Promise<PostcssOptions | undefined> {
  const [{ default: load }, vite] = await Promise.all([import("postcss-load-config"), import("vite")]);
  try {
    const { options, plugins } = await load({}, searchPath, { stopDir: vite.searchForWorkspaceRoot(root) });
    return { ...options, plugins } as PostcssOptions;
  } catch (error) {
    // Otherwise Vite meets the same fault, and reports it.
    return String(error).includes("No PostCSS Config found") ? { parser: parseIfPossible } : undefined;
  }
}

/** What to merge into the option `css.postcss`, so that `plugin` runs after the project's own. */
export async function postcssOptionsWith(
  plugin: PostcssPlugin,
  given: CSSOptions["postcss"],
  root = ".",
): Promise<PostcssOptions | undefined> {
  const found = typeof given === "object" ? {} : await findOptions(resolve(root), given);
  return found && { ...found, plugins: [...(found.plugins ?? []), plugin] };
}
