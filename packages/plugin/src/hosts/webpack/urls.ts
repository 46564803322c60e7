// A URL in CSS cannot be a script's value, so there `?baked=url` is an inline asset whose content is the URL.
import { existsSync, readFileSync } from "node:fs";
import type { Compiler } from "webpack";
import type { Build } from "../../build.ts";
import type { Call } from "../../host.ts";
import { PLUGIN_NAME } from "../../plugin.ts";
import { type BakedUrl, STYLE_SHEET, sheetImportError } from "../../urls/baked-url.ts";
import { checkNoneLeft } from "../../urls/css.ts";
import { resolveUrl } from "../../urls/data-url.ts";

/** The name under which rules see such an asset. */
export const URL_ASSET = "url.baked-url";

/** A request, as the hooks of a module factory and the functions in `externals` get it. */
export interface Asking {
  request: string;
  dependencyType?: string;
  contextInfo?: { issuer: string };
}

/** Rspack does not say how a module is asked for, and css-loader may use `require()`. */
export function standsAsUrl({ request, dependencyType, contextInfo }: Asking): boolean {
  const issuer = contextInfo?.issuer ?? "";
  if (dependencyType === "url" || STYLE_SHEET.test(issuer)) return true;
  if (dependencyType === "esm" || !request.includes("baked=url") || !existsSync(issuer)) return false;
  const textsBefore = readFileSync(issuer, "utf8").split(request).slice(0, -1);
  // A component that does not spell it out got it from a preprocessor.
  if (!textsBefore.length) return !/\.[cm]?[jt]sx?$/.test(issuer);
  return issuer.endsWith(".html") || textsBefore.some((text) => /\burl\(\s*["'`]?$/i.test(text.slice(-100)));
}

/** The query that tells the loader which URL to make. */
export async function loaderQueryFor(build: Build, url: BakedUrl, importer: string, call: Call): Promise<string> {
  if (STYLE_SHEET.test(url.path) && STYLE_SHEET.test(importer))
    throw sheetImportError({ ...url, path: url.path.replace(/^-?!.*!/, "") }, importer);
  // css-loader takes the tilde for its own mark of a package.
  const isGenerated = build.plugin.options.generated.has(/^baked\/(.*)/.exec(url.path)?.[1] ?? "");
  const id = await resolveUrl(build, isGenerated ? { ...url, path: `~${url.path}` } : url, importer, call);
  return `${id}&${Buffer.from(url.fragment).toString("hex")}`;
}

export function addUrlAssets({ options, hooks, webpack }: Compiler): void {
  // Not `asset/inline`, which refuses the `generator.filename` that a rule for all other files may add.
  options.module.rules.push({
    test: /\.baked-url$/,
    type: "asset",
    parser: { dataUrlCondition: { maxSize: 2 ** 31 - 1 } },
    generator: { dataUrl: (content: Buffer) => content.toString() },
  });
  hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ANALYSE;
    compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, async (assets) => {
      for (const name of Object.keys(assets).filter((each) => /\.css(?:\?|$)/.test(each))) {
        await checkNoneLeft(assets[name].source().toString(), name).catch(({ message }) =>
          compilation.errors.push(new webpack.WebpackError(message)),
        );
      }
    });
  });
}
