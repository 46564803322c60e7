import { connect } from "node:net";
import { json } from "node:stream/consumers";
import type { LoaderContext } from "webpack";
import { rewriteTypedImports } from "../../imports/import-attributes.ts";
import { findBakedImports, rewriteBakedImports } from "../../imports/rewrite.ts";
import type { BakedUrl } from "../../urls/baked-url.ts";
import { type Inline, inlineCssUrls } from "../../urls/css.ts";
import { placeholderMap } from "../source-map.ts";
import { unmaskUrls } from "./masked-urls.ts";
import type { LoaderOptions, Reply, Request } from "./protocol.ts";

type Context = LoaderContext<LoaderOptions>;

/** As bytes, since a file may not be text. */
export const raw = true;

async function ask(loader: Context, request: Request): Promise<string | undefined> {
  const address = process.env[loader.getOptions().variable];
  if (!address)
    throw new Error("unplugin-baked's loader cannot reach withBaked(). Call that in the Next config itself.");
  const socket = connect(address);
  socket.write(`${JSON.stringify(request)}\n`);
  const { result, error, watched } = (await json(socket)) as Reply;
  for (const [path, kind] of watched) {
    if (kind === "file") loader.addDependency(path);
    else loader.addContextDependency(path);
  }
  // The message says it all.
  if (error) throw Object.assign(new Error(error), { stack: "" });
  return result;
}

function stubFor(loader: Context, specifier: string): Promise<string | undefined> {
  const { rootContext: root, resourcePath: importer } = loader;
  return ask(loader, { root, specifier, importer, conditions: loader.getOptions().conditions });
}

async function rewriteImporter(loader: Context, source: string): Promise<string> {
  const { resourcePath } = loader;
  const code = (loader.getOptions().importAttributes && rewriteTypedImports(source, resourcePath)) || source;
  const stubs = new Map<string, string | undefined>();
  for (const specifier of findBakedImports(code, resourcePath)) stubs.set(specifier, await stubFor(loader, specifier));
  return rewriteBakedImports(code, resourcePath, { specifier: (specifier) => stubs.get(specifier) });
}

/** Our rule for a file with such a query cannot tell a URL from an import, and would make a script of the file. */
const asPlainAsset = ({ path, fragment }: BakedUrl): string | undefined =>
  path.startsWith("/") ? undefined : path + fragment;

function inlineSheet(loader: Context, source: string): Promise<string> {
  const { rootContext: root, resourcePath: importer } = loader;
  const { conditions } = loader.getOptions();
  const inline: Inline = async (url) => (await ask(loader, { root, url, importer, conditions })) ?? asPlainAsset(url);
  return inlineCssUrls(unmaskUrls(source), importer, inline);
}

async function transform(loader: Context, source: Buffer, map?: string): Promise<[code?: string, map?: string]> {
  const { rootContext: root, resourcePath, resourceQuery } = loader;
  switch (loader.getOptions().role) {
    case "importer":
      return [await rewriteImporter(loader, source.toString()), map];
    case "sheet":
      return [await inlineSheet(loader, source.toString()), map];
    case "stub": {
      const id = decodeURIComponent(resourceQuery.slice(1));
      return [await ask(loader, { root, id }), placeholderMap(id) as never];
    }
    case "file":
      return [`export { default } from ${JSON.stringify(await stubFor(loader, resourcePath + resourceQuery))};\n`];
  }
}

export default function nextLoader(this: Context, source: Buffer, map?: string): void {
  const callback = this.async();
  transform(this, source, map).then((result) => callback(null, ...result), callback);
}
