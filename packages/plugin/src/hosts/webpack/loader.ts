import { existsSync } from "node:fs";
import { RUNTIME_ID, toModule } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { LoaderContext } from "webpack";
import type { Call } from "../../host.ts";
import { loadDataUrl } from "../../urls/data-url.ts";
import { placeholderMap } from "../source-map.ts";
import { RUNTIME_REQUEST } from "./externals.ts";
import type { LoaderLink } from "./plugin.ts";

export default function bakedLoader(this: LoaderContext<unknown> & LoaderLink): void {
  const callback = this.async();
  // Only a URL in CSS has a second part.
  const [id, fragmentInHex] = (this.query as string).slice(1).split("&");
  const { build, info, through } = this.unpluginBaked();

  // A cache on disk knows nothing of our options, generators or version, and trusts node_modules not to change.
  const cache = this._compiler?.options.cache;
  if (typeof cache === "object" && cache.type !== "memory") this.cacheable(false);

  const depend = through((path, kind) => {
    if (kind === "directory") this.addContextDependency(path);
    else if (existsSync(path)) this.addDependency(path);
    else this.addMissingDependency(path);
  });
  const call: Call = {
    info,
    warn: (message) => this.emitWarning(new Error(message)),
    watch: (path, kind) => {
      // webpack cannot snapshot a directory that holds a link to a file, and then stops watching it.
      if (kind === "directory") this.cacheable(false);
      depend(path, kind);
    },
  };
  async function load(): Promise<[content: string, map?: ReturnType<typeof placeholderMap>]> {
    if (id === RUNTIME_ID) return [await build.load(id, call)];
    if (fragmentInHex !== undefined) return [(await loadDataUrl(build, id, call)) + Buffer.from(fragmentInHex, "hex")];
    return [toModule(await build.bake(id, call), RUNTIME_REQUEST), placeholderMap(id)];
  }
  load().then(
    (result) => callback(null, ...result),
    // The message says it all; webpack would print our stack too.
    (error) => callback(error instanceof BakedError ? Object.assign(error, { hideStack: true }) : error),
  );
}
