// Vite reads `@import`ed sheets and resolves every `url()` without asking its plugins. Only PostCSS's plugins see them all.
import { BakedError } from "@baked/runtime/error";
import type { CSSOptions } from "vite";
import { PLUGIN_NAME } from "../../plugin.ts";
import { asksForUrl, MENTIONS_BAKED_URL, spell } from "../../urls/baked-url.ts";
import { type Inline, inlineCssUrls } from "../../urls/css.ts";

type PostcssOptions = Exclude<CSSOptions["postcss"], string | undefined>;
type AcceptedPlugin = NonNullable<PostcssOptions["plugins"]>[number];
export type PostcssPlugin = Exclude<Extract<AcceptedPlugin, { postcssPlugin: string }>, CallableFunction>;
type Root = Parameters<NonNullable<PostcssPlugin["Once"]>>[0];
type Result = Parameters<NonNullable<PostcssPlugin["Once"]>>[1]["result"];
type Node = Root["nodes"][number];

/** @param watch Is told of the files that the URLs come from. */
export type InlineFor = (importer: string, watch: (path: string) => void) => Inline;

/** For a second look at a sheet, which must not warn of the same URLs again. */
export const withoutWarnings =
  (inlineFor: InlineFor): InlineFor =>
  (importer, watch) =>
  async (url) =>
    asksForUrl(url) ? inlineFor(importer, watch)(url) : undefined;

/** Vite 7 forgets which sheet a rule is from when `composes` brings it in, so a relative URL could name the wrong file. */
const refusingRelative =
  (inline: Inline, sheet: string): Inline =>
  (url) => {
    if (!asksForUrl(url) || /^(?:\/|~baked\/)/.test(url.path)) return inline(url);
    throw new BakedError(
      "ENOTSUP",
      `"${spell(url)}" came into ${sheet} from a sheet that Vite does not name, as with composes in Vite 7. Write its path from the project's root, starting with a slash.`,
    );
  };

function urlTextOf(node: Node): string {
  if (node.type === "decl") return node.value;
  // An import with a query is still here, to be refused.
  return node.type === "atrule" && node.name === "import" ? String(node) : "";
}

async function inlineNodes(nodes: Node[], result: Result, inlineFor: InlineFor): Promise<void> {
  const { from = "" } = result.opts;
  const watch = (file: string): void => void result.messages.push({ type: "dependency", plugin: PLUGIN_NAME, file });
  for (const node of nodes) {
    const file = node.source?.input.file;
    const inline = inlineFor(file ?? from, watch);
    const isAstray = !file && from.includes(".module.");
    const inlined = await inlineCssUrls(
      urlTextOf(node),
      file ?? from,
      isAstray ? refusingRelative(inline, from) : inline,
    );
    if (node.type === "decl") node.value = inlined;
  }
}

const inlining =
  (inlineFor: InlineFor): PostcssPlugin["Once"] =>
  (root, { result }) => {
    const nodes: Node[] = [];
    root.walk((node) => void (MENTIONS_BAKED_URL.test(urlTextOf(node)) && nodes.push(node)));
    // With no promise, a run that is synchronous stays so.
    return nodes.length ? inlineNodes(nodes, result, inlineFor) : undefined;
  };

/** Each hook comes just before Vite's own rewriting of URLs: the first in Vite 7, and the second in Vite 8. */
export const postcssPlugin = (inlineFor: InlineFor): PostcssPlugin => ({
  postcssPlugin: PLUGIN_NAME,
  Once: inlining(inlineFor),
  OnceExit: inlining(withoutWarnings(inlineFor)),
});
