// A pattern or function that sends every bare name outside would take our imports too.

import { RUNTIME_ID } from "@baked/core/internal";
import type { Compiler, ResolveData } from "webpack";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { PLUGIN_NAME } from "../../plugin.ts";
import { asksForUrl, splitUrl } from "../../urls/baked-url.ts";
import { type Asking, standsAsUrl } from "./urls.ts";

/** How a baked module imports the runtime: like a relative path, which no externals take for a package. */
export const RUNTIME_REQUEST: string = `./${RUNTIME_ID}`;

export const mayBeOurs = (request: string): boolean =>
  request === RUNTIME_ID || request === RUNTIME_REQUEST || BAKED_QUERY.test(request) || request.includes("?baked:");

/** In a sheet or a page, any URL but a baked one is the host's, and may well be external. */
function isOurs(data: Asking): boolean {
  if (!mayBeOurs(data.request)) return false;
  if (!BAKED_QUERY.test(data.request) || !standsAsUrl(data)) return true;
  const url = splitUrl(data.request);
  return Boolean(url && asksForUrl(url));
}

function passingOurs(external: unknown): unknown {
  if (Array.isArray(external)) return external.map(passingOurs);
  if (!(external instanceof RegExp) && typeof external !== "function") return external;
  return (data: Asking & { context: string }, callback: (error?: unknown, result?: unknown) => void): unknown => {
    if (isOurs(data)) return callback();
    if (external instanceof RegExp) return callback(null, external.test(data.request) ? data.request : undefined);
    return external.length === 3 ? external(data.context, data.request, callback) : external(data, callback);
  };
}

/** Whoever added it, and whenever, each of webpack's externals is a tap on this hook. */
function passOverTaps({ hooks }: Compiler): void {
  hooks.normalModuleFactory.tap(PLUGIN_NAME, (factory) => {
    factory.hooks.factorize.intercept({
      register(tap) {
        if (tap.name !== "ExternalModuleFactoryPlugin" || tap.type !== "async") return tap;
        const fn = (data: ResolveData, callback: () => void) => (isOurs(data) ? callback() : tap.fn(data, callback));
        return { ...tap, fn };
      },
    });
  });
}

export function keepOursInternal(compiler: Compiler): void {
  const { options, webpack } = compiler;
  if (!("rspack" in compiler)) {
    passOverTaps(compiler);
    return;
  }
  // Rspack's are native, and read their list as they are applied.
  const plugins = options.plugins.filter((plugin) => plugin instanceof webpack.ExternalsPlugin);
  for (const holder of [options, ...plugins] as { externals?: unknown }[])
    holder.externals &&= passingOurs(holder.externals);
}
