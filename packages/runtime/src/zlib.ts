export type Zlib = typeof import("node:zlib");

/** Asked for at run time, because a static import would break browser builds. */
export const nativeZlib = (): Zlib | undefined => globalThis.process?.getBuiltinModule?.("zlib") as Zlib | undefined;
