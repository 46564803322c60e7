import type { LoaderContext } from "webpack";
import { rewriteTypedImports } from "../../imports/import-attributes.ts";

/** As bytes, so that a script which is imported as an asset passes through unchanged. */
export const raw = true;

export default function attributesLoader(this: LoaderContext<unknown>, source: Buffer, map?: string): void {
  const isAsset = this._module?.type.startsWith("asset");
  this.callback(null, (isAsset ? undefined : rewriteTypedImports(source.toString(), this.resourcePath)) ?? source, map);
}
