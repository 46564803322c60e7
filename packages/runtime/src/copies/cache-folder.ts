// Where copies live. Code is run from there, so only a folder that is private to the user will do.
import { builtin } from "../builtin.ts";

const NAME = "unplugin-baked";

/** Undefined on Windows, where the profile's access lists keep these folders private. */
export const userId = (): number | undefined => globalThis.process.geteuid?.() ?? undefined;

function userCacheDirectory(): string {
  const { isAbsolute, join } = builtin("path");
  const { env, platform } = globalThis.process;
  const chosen = platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (chosen && isAbsolute(chosen)) return chosen;
  const home = builtin("os").homedir();
  if (!isAbsolute(home)) throw Error("there is no home directory");
  return join(home, platform === "darwin" ? "Library/Caches" : platform === "win32" ? "AppData/Local" : ".cache");
}

/** Creates the folder if need be, and throws unless it is the user's own. A link is not: anyone may have left it. */
export function claimFolder(path: string): string {
  const { lstatSync, mkdirSync } = builtin("fs");
  if (!lstatSync(path, { throwIfNoEntry: false })) mkdirSync(path, { recursive: true, mode: 0o700 });
  const stats = lstatSync(path);
  const user = userId();
  if (!stats.isDirectory()) throw Error(`${path} is not a folder`);
  if (user !== undefined && (stats.uid !== user || stats.mode & 0o022))
    throw Error(`${path} is owned or can be written by someone else`);
  return path;
}

function chosenFolder(): string {
  const chosen = globalThis.process.env.BAKED_CACHE_DIR;
  if (!chosen) throw Error("BAKED_CACHE_DIR is not set");
  const { existsSync, realpathSync } = builtin("fs");
  // The user may well name a link.
  return existsSync(chosen) ? realpathSync(chosen) : builtin("path").resolve(chosen);
}

/** Best first. Each may throw. */
export const CACHE_FOLDERS: (() => string)[] = [
  chosenFolder,
  () => builtin("path").join(userCacheDirectory(), NAME),
  () => builtin("path").resolve(builtin("os").tmpdir(), `${NAME}-${userId() ?? "cache"}`),
];
