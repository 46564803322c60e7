import nodePath, { join, type PlatformPath, sep } from "node:path";

export const isAtOrBelow = (path: string, directory: string): boolean =>
  join(path, sep).startsWith(join(directory, sep));

/** With forward slashes on every platform. */
export function rootRelative(root: string, path: string, platform: PlatformPath = nodePath): string {
  const relative = platform.relative(root, path).split(platform.sep).join("/");
  // A real directory named `~baked` must not pass for a generator.
  return relative === "" || relative.startsWith("~") ? `./${relative}` : relative;
}
