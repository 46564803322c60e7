interface Builtins {
  child_process: typeof import("node:child_process");
  fs: typeof import("node:fs");
  module: typeof import("node:module");
  os: typeof import("node:os");
  path: typeof import("node:path");
  "node:sea": typeof import("node:sea");
  timers: typeof import("node:timers");
  url: typeof import("node:url");
  worker_threads: typeof import("node:worker_threads");
  zlib: typeof import("node:zlib");
}

// Throughout the runtime, `process` and `DecompressionStream` are read from `globalThis`. Next.js warns of each bare
// mention in an edge bundle, even one that is shaken out.

/** Asked for at run time, because a static import would break browser builds. */
export function findBuiltin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  try {
    // Browsers must not reach the catch: the first error thrown in a large script costs its start some 20 ms.
    return globalThis.process?.getBuiltinModule?.(name) as Builtins[Name] | undefined;
  } catch {
    // Some edge runtimes define the function only to refuse it.
  }
}

/** For code that runs only once another has been found. */
export const builtin = findBuiltin as <Name extends keyof Builtins>(name: Name) => Builtins[Name];
