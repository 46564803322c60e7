// The parts of Jest that the adapter uses.

export interface ProjectConfig {
  rootDir: string;
  cacheDirectory: string;
  runner: string;
  testRunner: string;
  moduleNameMapper: [pattern: string, to: string | string[]][];
  modulePaths?: string[];
  moduleDirectories: string[];
}

export interface ResolveOptions {
  conditions?: string[];
}

export interface Resolver {
  getModulePath(from: string, name: string): string;
  resolveModule(from: string, name: string, options?: ResolveOptions): string;
  resolveModuleAsync(from: string, name: string, options?: ResolveOptions): Promise<string>;
  resolveStubModuleName(from: string, name: string, options?: ResolveOptions): string | null;
  resolveStubModuleNameAsync(from: string, name: string, options?: ResolveOptions): Promise<string | null>;
}

export interface Transformed {
  code: string;
}

export interface Transformer {
  transform(path: string, options: unknown, source: string): Transformed;
  transformAsync(path: string, options: unknown, source: string): Promise<Transformed>;
}
