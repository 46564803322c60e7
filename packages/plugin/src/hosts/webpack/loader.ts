import { RUNTIME_ID, toModule } from "@baked/core/internal";
import { loadDataUrl } from "../../urls/data-url.ts";
import { placeholderMap } from "../source-map.ts";
import { RUNTIME_REQUEST } from "./externals.ts";
import { type BakingContext, startLoading, withoutStack } from "./loading.ts";

export default function bakedLoader(this: BakingContext): void {
  const callback = this.async();
  // Only a URL in CSS has a second part.
  const [id, fragmentInHex] = (this.query as string).slice(1).split("&");
  const { build, call } = startLoading(this);
  async function load(): Promise<[content: string, map?: ReturnType<typeof placeholderMap>]> {
    if (id === RUNTIME_ID) return [await build.load(id, call)];
    if (fragmentInHex !== undefined) return [(await loadDataUrl(build, id, call)) + Buffer.from(fragmentInHex, "hex")];
    return [toModule(await build.bake(id, call), RUNTIME_REQUEST), placeholderMap(id)];
  }
  load().then(
    (result) => callback(null, ...result),
    (error) => callback(withoutStack(error)),
  );
}
