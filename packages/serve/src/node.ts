export { extract } from "./extract.ts";
export { createMiddleware } from "./middleware.ts";
export { type NodeFs, toNodeFs } from "./node-fs.ts";
export type { ServeOptions } from "./router.ts";
