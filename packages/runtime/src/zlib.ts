export type Zlib = typeof import("node:zlib");

/** Asked for at run time, because a static import would break browser builds. */
export function nativeZlib(): Zlib | undefined {
  try {
    return globalThis.process?.getBuiltinModule?.("zlib") as Zlib | undefined;
  } catch {
    // Some edge runtimes define the function only to refuse it.
  }
}
