// On Windows, one file has many spellings: Vite writes `C:/a`, an editor `c:\a`, and Rust `\\?\C:\a`.
// A path that a host hands in goes through `canonicalPath`, and can then be a key or be compared with `===`.
import nodePath, { type PlatformPath } from "node:path";

/** Where a drive or a network share starts, with the prefix that lifts the limit on a path's length. */
const WINDOWS_ROOT = /^(?:[\\/]{2}\?[\\/])?([a-z]:)(?=[\\/])|^[\\/]{2}(?:\?[\\/]UNC[\\/])?(?=[^\\/?.])/i;

const isWindows = (platform: PlatformPath): boolean => platform.sep === "\\";

/**
 * On Windows, an absolute path with backslashes and a capital for its drive. All else is left as it is: a
 * relative path, a virtual module's id, and any path on another platform.
 */
export function canonicalPath(path: string, platform: PlatformPath = nodePath): string {
  const root = isWindows(platform) && WINDOWS_ROOT.exec(path);
  return root ? (root[1]?.toUpperCase() ?? "\\\\") + path.slice(root[0].length).replaceAll("/", "\\") : path;
}

/** For keys, specifiers and Vite's ids. Elsewhere than on Windows, a backslash is part of a name. */
export const withSlashes = (path: string, platform: PlatformPath = nodePath): string =>
  path.replaceAll(platform.sep, "/");

/** Windows ignores the case of names too, and a user or a shell may give a folder in any. */
function comparable(path: string, platform: PlatformPath): string {
  const spelled = platform.join(canonicalPath(path, platform), platform.sep);
  return isWindows(platform) ? spelled.toLowerCase() : spelled;
}

/** It takes any spelling, and follows no link. */
export const isSamePath = (a: string, b: string, platform: PlatformPath = nodePath): boolean =>
  comparable(a, platform) === comparable(b, platform);

/** It takes any spelling, and follows no link. */
export const isAtOrBelow = (path: string, directory: string, platform: PlatformPath = nodePath): boolean =>
  comparable(path, platform).startsWith(comparable(directory, platform));

/** With forward slashes on every platform. No relative path leads to another drive, so a path there stays absolute. */
export function rootRelative(root: string, path: string, platform: PlatformPath = nodePath): string {
  const relative = withSlashes(
    platform.relative(canonicalPath(root, platform), canonicalPath(path, platform)),
    platform,
  );
  // A real directory named `~baked` must not pass for a generator.
  return relative === "" || relative.startsWith("~") ? `./${relative}` : relative;
}
