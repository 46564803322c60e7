// A bundled package is told that it is installed beside the bundle, unless it has a copy of its files.
// A key is a path in either, such as `node_modules/NAME/index.js`.
import { builtin, findBuiltin } from "../builtin.ts";
import { BakedError } from "../error.ts";

/** A package that has a copy: the key that the module knows it by, the copy, and its key there. */
export type Place = [key: string, copy: () => string, keyInCopy: string];

/** A bundled module of a package. */
export interface Asker {
  key: string;
  /** Gives `Error().stack`, from the module's own chunk. */
  trace(): unknown;
  places: Place[];
}

/** False in a browser, where code that is meant for both may ask for its place and then not use the answer. */
export function canLoadBuiltins(): boolean {
  const { getBuiltinModule, release, version } = globalThis.process ?? {};
  if (!getBuiltinModule && release?.name === "node")
    throw new BakedError("ENOTSUP", `This bundle needs Node 20.16, 22.3 or later, not ${version}.`);
  return Boolean(findBuiltin("fs"));
}

/** Each host and format has its own way of naming the output, or none. The call stack is the same in all. */
function tracedFile({ trace }: Asker): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Object.assign(Error, { prepareStackTrace: (_: Error, calls: NodeJS.CallSite[]) => calls[0].getFileName() });
    Error.stackTraceLimit = 1;
    const name = trace() as string;
    return name.startsWith("file:") ? builtin("url").fileURLToPath(name) : name;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

let found: string | undefined;

/** The running bundle, which need not be the program that was started. */
export function bundleFile(asker: Asker): string {
  const { argv, execPath } = globalThis.process;
  // A single-executable app has no file of its own.
  for (const candidate of [() => tracedFile(asker), () => argv[1], () => execPath]) {
    try {
      const path = found ?? candidate();
      if (builtin("path").isAbsolute(path)) return (found ??= builtin("fs").realpathSync(path));
    } catch {}
  }
  return execPath;
}

export const besideBundle = (asker: Asker, key: string): string =>
  canLoadBuiltins() ? builtin("path").join(bundleFile(asker), "..", key) : `/${key}`;

/** The platform's own `require`, which no bundler has replaced. */
export const requireOutside = (asker: Asker): NodeJS.Require | undefined =>
  canLoadBuiltins() ? builtin("module").createRequire(besideBundle(asker, asker.key)) : undefined;
