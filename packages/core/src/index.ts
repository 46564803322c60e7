export { type BakeOptions, type BakeResult, bake } from "./bake.ts";
export type { BakeStats } from "./report.ts";
export { StringEncoder } from "./string-encoder.ts";
