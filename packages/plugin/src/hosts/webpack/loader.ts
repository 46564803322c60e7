import { BakedError } from "@baked/runtime/error";
import type { LoaderContext } from "webpack";
import { RUNTIME_ID } from "../../imports/module-id.ts";
import { placeholderMap } from "../source-map.ts";
import type { LoaderLink } from "./plugin.ts";

export default function bakedLoader(this: LoaderContext<unknown> & LoaderLink): void {
  const callback = this.async();
  const id = (this.query as string).slice(1);
  const { build, info } = this.unpluginBaked();

  // A cache on disk knows nothing of our options, generators or version, and trusts node_modules not to change.
  const cache = this._compiler?.options.cache;
  if (typeof cache === "object" && cache.type !== "memory") this.cacheable(false);

  build
    .load(id, {
      info,
      warn: (message) => this.emitWarning(new Error(message)),
      watch: (path, kind) => {
        if (kind === "file") return this.addDependency(path);
        // webpack cannot snapshot a directory that holds a link to a file, and then stops watching it.
        this.cacheable(false);
        this.addContextDependency(path);
      },
    })
    .then(
      (code) => callback(null, code, id === RUNTIME_ID ? undefined : placeholderMap(id)),
      // The message says it all; webpack would print our stack too.
      (error) => callback(error instanceof BakedError ? Object.assign(error, { hideStack: true }) : error),
    );
}
