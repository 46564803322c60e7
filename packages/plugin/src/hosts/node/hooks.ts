// They return at once or pass the call on, so they serve both as in-thread and as off-thread hooks.
import type { LoadHook, ResolveHook } from "node:module";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { type CallService, createSyncService } from "./sync-service.ts";
import { createWatchReporter } from "./watch.ts";

export const callService: CallService = createSyncService(process.cwd(), {}, createWatchReporter());

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const isRuntime = context.parentURL?.startsWith("baked:");
  const url =
    isRuntime || BAKED_QUERY.test(specifier)
      ? callService("resolve", specifier, context.parentURL, context.conditions)
      : undefined;
  return url ? { url, format: "module", shortCircuit: true } : nextResolve(specifier, context);
};

export const load: LoadHook = (url, context, nextLoad) =>
  url.startsWith("baked:")
    ? { source: callService("load", url), format: "module", shortCircuit: true }
    : nextLoad(url, context);
