// Inlines baked URLs ahead of Next's css-loader, which would append a deployment's id to a `data:` URL that it got from us.
import { join } from "node:path";
import { readAliasMap } from "../../resolve/aliases.ts";
import { asksForUrl, MENTIONS_BAKED_URL } from "../../urls/baked-url.ts";
import { type Inline, inlineCssUrls } from "../../urls/css.ts";
import { toDataUrl } from "../../urls/data-url.ts";
import { type BakingContext, startLoading, withoutStack } from "../webpack/loading.ts";

export default function sheetLoader(this: BakingContext, css: string, map?: string, meta?: never): void {
  const callback = this.async();
  if (!MENTIONS_BAKED_URL.test(css)) {
    callback(null, css, map, meta);
    return;
  }
  const { resourcePath, context, rootContext } = this;
  const { build, call } = startLoading(this);
  const resolve = this.getResolve({});
  const resolver = {
    aliases: readAliasMap(this._compiler?.options.resolve.alias),
    urlRoots: [join(rootContext, "public")],
    ask: async (path: string) => (await resolve(context, path)) || undefined,
  };
  // Any other form goes on to css-loader, and gets its warning when that asks for it.
  const inline: Inline = async (url) =>
    asksForUrl(url) ? toDataUrl(build, url, resourcePath, { ...call, ...resolver }) : undefined;
  // `meta` holds PostCSS's tree of the old text.
  inlineCssUrls(css, resourcePath, inline).then(
    (inlined) => callback(null, inlined, map),
    (error) => callback(withoutStack(error)),
  );
}
