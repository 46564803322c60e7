// The one door into core for the other packages. Nothing is public for being here.
export { type BakeOptions, type BakeResult, bake, bakeStandalone } from "./api.ts";
export { type Baked, type BakeRequest, bakeRequest } from "./bake.ts";
export { sha256 } from "./digest.ts";
export { type Expression, PURE, RUNTIME_ID, toCode, toModule } from "./emit/expression.ts";
export type { SourceMap } from "./emit/source-map.ts";
export { readStandaloneSources } from "./emit/standalone.ts";
export type { Observer } from "./job.ts";
export { checkStoredLimit, checkStoredSize, MAX_STORED_SIZE } from "./limits.ts";
export {
  DEFAULT_SETTINGS,
  FORMS,
  type Form,
  type ImportOptions,
  invalidOption,
  parseOptions,
  type Settings,
} from "./options.ts";
export { isAtOrBelow, rootRelative } from "./paths.ts";
export { type BakeStats, formatReport } from "./report.ts";
export { formatSize } from "./size.ts";
export { createFilter, skipReasonOf } from "./sources/filter.ts";
export { ancestors, findPackage, readManifest } from "./sources/find-package.ts";
export {
  createPackages,
  isFile,
  isInstalled,
  keyOf,
  type Package,
  type PackageFile,
  type Packages,
  pathOf,
} from "./sources/installed.ts";
export { leadsToDirectory } from "./sources/read.ts";
