export { type BakeOptions, type BakeResult, bake } from "./api.ts";
export { StringEncoder } from "./emit/string-encoder.ts";
export type { BakeStats } from "./report.ts";
