// In esbuild and Bun the first plugin that loads a module has the last word, and there is no transform hook. To rewrite
// what another plugin loaded, its `setup` is wrapped; the wrapper does nothing in a build that has not asked for it.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Dependencies, Target } from "@baked/dependencies";
import { type BakedPlugin, ownerOf } from "../plugin.ts";

export interface LoadArguments {
  path: string;
  namespace: string;
}

export interface Loaded {
  contents?: unknown;
  loader?: string;
}

type Load = (args: LoadArguments) => Loaded | null | undefined | Promise<Loaded | null | undefined>;

interface Builder {
  /** One object for all of a build's plugins: Bun's, and esbuild's. */
  config?: object;
  initialOptions?: object;
  onLoad(options: { filter: RegExp; namespace?: string }, load: Load): unknown;
  onResolve(options: { filter: RegExp }, resolve: unknown): unknown;
}

interface OtherPlugin {
  setup(builder: Builder): unknown;
}

interface Chain {
  rewrite(args: LoadArguments, loaded: Loaded): Promise<Loaded | undefined>;
  /** Hosts ask in the order of plugins, so what none of them loads is read in the name of the last. */
  last: OtherPlugin | undefined;
  start(builder: Builder): void;
  /** The specifiers that the other plugins ask to resolve. */
  resolveFilters: RegExp[];
}

/** What is known of the other plugins. */
export interface Neighbours {
  /** Some plugin is out of reach, and may load a script unseen. */
  isPartial: boolean;
  mayResolve(specifier: string): boolean;
}

const chains = new WeakMap<object, Chain>();
const wrapped = new WeakSet<object>();

const configOf = (builder: Builder): object => builder.config ?? builder.initialOptions ?? builder;

/** False for a frozen plugin. */
function wrap(other: OtherPlugin): boolean {
  if (wrapped.has(other)) return true;
  const { setup } = other;
  async function chainedSetup(this: unknown, builder: Builder): Promise<void> {
    const chain = chains.get(configOf(builder));
    if (!chain) return void (await setup.call(this, builder));
    const onLoad: Builder["onLoad"] = (options, load) =>
      builder.onLoad(options, async (args) => {
        const loaded = await load(args);
        return loaded?.contents === undefined ? loaded : { ...loaded, ...(await chain.rewrite(args, loaded)) };
      });
    const onResolve: Builder["onResolve"] = (options, resolve) => {
      chain.resolveFilters.push(options.filter);
      return builder.onResolve(options, resolve);
    };
    await setup.call(this, { ...builder, onLoad, onResolve });
    if (chain.last === other) chain.start(builder);
  }
  return Reflect.set(other, "setup", chainedSetup) && Boolean(wrapped.add(other));
}

/** Passes every script through `rewrite`, which gives undefined to leave it as it is. */
export function chainLoads(
  host: object,
  plugins: readonly unknown[],
  plugin: BakedPlugin,
  filter: RegExp,
  rewrite: Chain["rewrite"],
): Neighbours {
  const builder = host as Builder;
  const place = plugins.findIndex((other) => ownerOf(other) === plugin);
  const others = plugins.filter((other) => other && !ownerOf(other)) as OtherPlugin[];
  const reached = others.filter((other) => place >= 0 && plugins.indexOf(other) > place && wrap(other));
  const start = (last: Builder): void => void last.onLoad({ filter, namespace: "file" }, (args) => rewrite(args, {}));
  const resolveFilters: RegExp[] = [];
  chains.set(configOf(builder), { rewrite, last: reached.at(-1), start, resolveFilters });
  if (!reached.length) start(builder);
  const isPartial = reached.length < others.length;
  return {
    isPartial,
    mayResolve: (specifier) => isPartial || resolveFilters.some((each) => specifier.search(each) >= 0),
  };
}

/** The text that another plugin loaded, or else the file's. Undefined if the module surely needs no rewrite. */
export function codeToRewrite(
  path: string,
  { contents }: Loaded,
  dependencies: Dependencies,
  target: Target,
): string | undefined {
  if (contents !== undefined)
    return typeof contents === "string" ? contents : Buffer.from(contents as Uint8Array).toString();
  return dependencies.mayAsk(path, undefined, target) ? readFileSync(path, "utf8") : undefined;
}

/** Adds to `seen` the bundled scripts that an earlier plugin loaded, and warns of those that needed a rewrite. */
export async function checkUnseen(
  inputs: string[],
  root: string,
  seen: Set<string>,
  dependencies: Dependencies,
  target: Target,
): Promise<string[]> {
  const warnings: string[] = [];
  for (const input of inputs) {
    const path = resolve(root, input);
    // An input in another namespace has a prefix.
    if (seen.has(path) || /^[\w()-]{2,}:/.test(input)) continue;
    seen.add(path);
    const code = codeToRewrite(path, {}, dependencies, target);
    if (!code || !(await dependencies.rewrite(path, code, target, { provides: () => true }))) continue;
    dependencies.forget(path);
    warnings.push(
      `${input} looks for its own files, but a plugin listed before unplugin-baked loaded it. Put baked() first in plugins.`,
    );
  }
  return warnings;
}
