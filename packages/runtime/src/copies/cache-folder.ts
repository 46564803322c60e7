// Where copies live. Code is run from there, so only a folder that is private to the user will do.
import { builtin } from "../builtin.ts";
import { BakedError } from "../error.ts";
import type { Needs } from "./needs.ts";
import { fenceLookups, foreignModulesAbove, isMountedNoExec } from "./surroundings.ts";
import { userId } from "./user.ts";

const NAME = "unplugin-baked";

export function homeDirectory(): string {
  const home = builtin("os").homedir();
  if (!builtin("path").isAbsolute(home)) throw Error("there is no home directory");
  return home;
}

export function userCache(): string {
  const { isAbsolute, join } = builtin("path");
  const { env, platform } = globalThis.process;
  const chosen = platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (chosen && isAbsolute(chosen)) return join(chosen, NAME);
  const caches = platform === "darwin" ? "Library/Caches" : platform === "win32" ? "AppData/Local" : ".cache";
  return join(homeDirectory(), caches, NAME);
}

/** Servers take all that lies below a name with a leading dot for private, and refuse to send it. */
export const isHidden = (path: string): boolean => /[\\/]\./.test(path);

function visibleUserCache(): string {
  const inHome = (): string => builtin("path").join(homeDirectory(), `${NAME}-cache`);
  return isHidden(userCache()) && !isHidden(inHome()) ? inHome() : userCache();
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

const ownFolderIn = (shared: string): string => builtin("path").resolve(shared, `${NAME}-${userId() ?? "cache"}`);

function chosenFolder(): string {
  // Vite replaces the text `process.env` in a library with an empty object.
  const { env } = globalThis.process;
  const chosen = env.BAKED_CACHE_DIR;
  if (!chosen) throw Error("BAKED_CACHE_DIR is not set");
  const { existsSync, realpathSync, statSync } = builtin("fs");
  if (!existsSync(chosen)) return builtin("path").resolve(chosen);
  // The user may well name a link, or a volume that others can write, as Kubernetes makes them.
  const real = realpathSync(chosen);
  return userId() !== undefined && statSync(real).mode & 0o022 ? ownFolderIn(real) : real;
}

/** Best first. Each may throw. */
function cacheFolders({ hasScripts, sendsFiles }: Needs): (() => string)[] {
  const temporary = (): string => ownFolderIn(builtin("os").tmpdir());
  return [
    chosenFolder,
    ...(sendsFiles ? [visibleUserCache] : []),
    userCache,
    temporary,
    // Or else one folder that a stranger left in /tmp would stop every program.
    () => (hasScripts && foreignModulesAbove(temporary()) ? ownFolderIn("/var/tmp") : temporary()),
  ];
}

export const isDiskFull = (error: unknown): boolean => /^E(NOSPC|DQUOT)$/.test((error as { code: string }).code);

/** Does the work in the first folder that will do. The work passes a folder over by throwing an error that is not ours. */
export function inCacheFolder(needs: Needs, work: (cache: string) => string): string {
  const faults = new Set<string>();
  let isFull = false;
  const candidates = cacheFolders(needs);
  const firstChoices = candidates.length;
  // These come last: an addon may be optional, and an executable may never be run.
  const noExec = new Set<string>();
  for (const [index, candidate] of candidates.entries()) {
    let cache = "";
    try {
      cache = candidate();
      claimFolder(cache);
      const foreign = needs.hasScripts && foreignModulesAbove(cache);
      if (foreign) throw Error(`scripts in ${cache} would load packages from ${foreign}, which someone else can write`);
      const isLastResort = index >= firstChoices;
      if (!isLastResort && (needs.hasAddons || needs.hasExecutables) && isMountedNoExec(cache)) {
        if (!noExec.has(cache)) candidates.push(() => cache);
        noExec.add(cache);
        continue;
      }
      const folder = work(cache);
      if (needs.hasScripts) fenceLookups(cache);
      if (isLastResort && needs.hasAddons) {
        const advice = "Set BAKED_CACHE_DIR to a folder on another disk.";
        // Not emitWarning, which waits for a tick that a failing addon never lets come.
        console.warn(`Addons cannot load from ${cache}, which is mounted noexec. ${advice}`);
      }
      return folder;
    } catch (error) {
      if (error instanceof BakedError) throw error;
      isFull ||= isDiskFull(error);
      faults.add(isDiskFull(error) ? `the disk that holds ${cache} is full` : (error as Error).message);
    }
  }
  const advice = isFull
    ? "Free some space, or set BAKED_CACHE_DIR to a folder on another disk."
    : "Set BAKED_CACHE_DIR to one that only you can write.";
  throw new BakedError(
    isFull ? "ENOSPC" : "EACCES",
    `Baked files need a folder on disk, and none will do (${[...faults].join("; ")}). ${advice}`,
  );
}
