// The one door into core for the other packages. Nothing is public for being here.
export { type BakeOptions, type BakeResult, bake, bakeStandalone } from "./api.ts";
export { type Baked, type BakeRequest, bakeRequest } from "./bake.ts";
export { type BinaryTarget, platformNameOf, targetOf, targetOfFile } from "./binary.ts";
export { sha256 } from "./digest.ts";
export { emit } from "./emit/emit.ts";
export { type Expression, PURE, RUNTIME_ID, toCode, toModule } from "./emit/expression.ts";
export type { SourceMap } from "./emit/source-map.ts";
export { readStandaloneSources, toStandaloneModule } from "./emit/standalone.ts";
export { StringEncoder } from "./emit/string-encoder.ts";
export type { Observer } from "./job.ts";
export { type Job, runJob } from "./job.ts";
export { checkRawLimits, checkStoredLimit, checkStoredSize, type Excess, MAX_STORED_SIZE } from "./limits.ts";
export {
  DEFAULT_SETTINGS,
  FORMS,
  type Form,
  type ImportOptions,
  invalidOption,
  isOptionName,
  parseOptions,
  type Settings,
} from "./options.ts";
export { canonicalPath, isAtOrBelow, isSamePath, rootRelative, withSlashes } from "./paths.ts";
export { releaseId } from "./release.ts";
export { remembered } from "./remembered.ts";
export { type BakeStats, formatReport, listSome } from "./report.ts";
export { formatCount, formatSize, sum } from "./size.ts";
export { readPath } from "./sources/disk.ts";
export type { Skipped } from "./sources/filter.ts";
export { createFilter, skipReasonOf } from "./sources/filter.ts";
export { ancestors, findPackage, readManifest } from "./sources/find-package.ts";
export { compileGlob } from "./sources/glob.ts";
export {
  commandsOf,
  createPackages,
  isFile,
  isForOnePlatform,
  isInstalled,
  type Package,
  type PackageFile,
  type Packages,
  pathOf,
} from "./sources/installed.ts";
export { explainFsError, leadsToDirectory, readStable, statOrdinary } from "./sources/read.ts";
export { scan } from "./sources/scan.ts";
export { toolsOwnOf } from "./sources/secrets/tools.ts";
export { createNamingTest, howToInclude, type Secret, secretOf, warnOfSecrets } from "./sources/secrets/warn.ts";
export { type Source, type SourceFile, toSource } from "./sources/source.ts";
export { readEntry, trimCache, writeEntry } from "./store/disk-cache.ts";
export { type Stored, store, storeContents } from "./store/store.ts";
export { exportsMap, type IsActive, mapSubpath, type SubpathMap } from "./subpath-map.ts";
