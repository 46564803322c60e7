export { extract } from "./extract/extract.ts";
export { createMiddleware } from "./http/middleware.ts";
export type { ServeOptions } from "./http/options.ts";
export { type NodeFs, toNodeFs } from "./node-fs/view.ts";
