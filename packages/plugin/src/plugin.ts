import { isDeepStrictEqual } from "node:util";
import { BakedError } from "@baked/runtime/error";
import { createGenerators, type Generators } from "./generators.ts";
import { type Options, type ResolvedOptions, resolveOptions } from "./options.ts";

export const PLUGIN_NAME = "unplugin-baked";

/** One call of `baked()`. Hosts run several builds with it, at once, so nothing of a build belongs here. */
export interface BakedPlugin {
  readonly options: ResolvedOptions;
  readonly generators: Generators;
}

export function createPlugin(userOptions?: Options): BakedPlugin {
  const options = resolveOptions(userOptions);
  return { options, generators: createGenerators(options.generated) };
}

/** Registered, so that two installed copies of this package know each other. A symbol, since esbuild refuses other keys. */
const OWNER = Symbol.for("unplugin-baked.plugin");

/** Lets `ownerOf` find an adapter in its host's list of plugins, where hosts keep copies. */
export const ownedBy = <Adapter extends object>(plugin: BakedPlugin, adapter: Adapter): Adapter =>
  Object.assign(adapter, { [OWNER]: plugin });

export const ownerOf = (adapter: unknown): BakedPlugin | undefined => Object(adapter)[OWNER];

/** Whether `plugin` is the one that works in a build with these adapters. A later one would never be asked. */
export function isInCharge(plugin: BakedPlugin, adapters: readonly unknown[] = []): boolean {
  const [first = plugin, ...others] = adapters.flatMap((adapter) => ownerOf(adapter) ?? []);
  for (const other of [...others, plugin]) {
    if (isDeepStrictEqual(other.options, first.options)) continue;
    throw new BakedError(
      "EOPTION",
      `${PLUGIN_NAME} was added twice to one build, with different options. Add it once, with all of them; a preset or a shared config may have added the other.`,
    );
  }
  return first === plugin;
}
