// The program's own file, for a launcher that may be an ES module but cannot say `import.meta`.
import { builtin } from "../builtin.ts";

export function findOwnFile(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites, stackTraceLimit: 1 });
  const [site] = Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const name = site.getFileName() as string;
  return name.startsWith("file:") ? builtin("url").fileURLToPath(name) : name;
}

/** The command line may have named it by a link, or without its extension. */
export function isStartedFile(file: string): boolean {
  const { realpathSync } = builtin("fs");
  try {
    const started = builtin("module").createRequire(file).resolve(globalThis.process.argv[1]);
    return realpathSync(started) === realpathSync(file);
  } catch {
    return false;
  }
}
