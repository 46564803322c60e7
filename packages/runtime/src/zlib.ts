import { findBuiltin } from "./builtin.ts";

export type Zlib = typeof import("node:zlib");

export const nativeZlib = (): Zlib | undefined => findBuiltin("zlib");
