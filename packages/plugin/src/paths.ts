export const isInNodeModules = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
