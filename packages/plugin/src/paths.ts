import { join, sep } from "node:path";

export const isAtOrBelow = (path: string, directory: string): boolean =>
  join(path, sep).startsWith(join(directory, sep));

export const isInNodeModules = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
