// Vite reads `@import`ed sheets and resolves every `url()` without asking its plugins. Only PostCSS's plugins see them all.
import { resolve } from "node:path";
import type { CSSOptions } from "vite";
import { PLUGIN_NAME } from "../../plugin.ts";
import { MENTIONS_BAKED_URL } from "../../urls/baked-url.ts";

type PostcssOptions = Exclude<CSSOptions["postcss"], string | undefined>;
type AcceptedPlugin = NonNullable<PostcssOptions["plugins"]>[number];
type PostcssPlugin = Exclude<Extract<AcceptedPlugin, { postcssPlugin: string }>, CallableFunction>;

/** Gives `css` with its baked URLs inlined, and tells `watch` of the files that they came from. */
export type InlineSheet = (css: string, file: string, watch: (path: string) => void) => Promise<string>;

export function postcssPlugin(inlineSheet: InlineSheet): PostcssPlugin {
  const inlineAll: PostcssPlugin["Once"] = async (root, { result }) => {
    const watch = (file: string): void => void result.messages.push({ type: "dependency", plugin: PLUGIN_NAME, file });
    const nodes: typeof root.nodes = [];
    root.walk((node) => void nodes.push(node));
    for (const node of nodes) {
      const file = node.source?.input.file ?? result.opts.from ?? "";
      if (node.type === "decl" && MENTIONS_BAKED_URL.test(node.value))
        node.value = await inlineSheet(node.value, file, watch);
      // An import with a query is still here, and is refused.
      else if (node.type === "atrule" && node.name === "import") await inlineSheet(String(node), file, watch);
    }
  };
  // Each comes just before Vite's own rewriting of URLs: the first in Vite 7, and the second in Vite 8.
  return { postcssPlugin: PLUGIN_NAME, Once: inlineAll, OnceExit: inlineAll };
}

/** What Vite would find, since it searches no more once the config names a plugin. Undefined if that cannot be loaded. */
async function findOptions(root: string, searchPath = root): Promise<PostcssOptions | undefined> {
  const [{ default: load }, vite] = await Promise.all([import("postcss-load-config"), import("vite")]);
  try {
    const { options, plugins } = await load({}, searchPath, { stopDir: vite.searchForWorkspaceRoot(root) });
    return { ...options, plugins } as PostcssOptions;
  } catch (error) {
    // Otherwise Vite meets the same fault, and reports it.
    return String(error).includes("No PostCSS Config found") ? {} : undefined;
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
