import { existsSync, realpathSync } from "node:fs";
import { isSamePath } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { ResolvedConfig } from "vite";
import { importVite } from "./running-vite.ts";

/**
 * Throws if `path` may not be read.
 * @param named The path that the import names, if only a request has asked for it.
 */
export type FsGuard = (path: string, named?: string) => void;

type ClientConfig = ResolvedConfig & ResolvedConfig["environments"][string] & { fsDenyGlob(path: string): boolean };

/**
 * Vite refuses a path that might be a second name for a denied file, though ordinary files have such names too. A colon
 * names another stream of a file only on Windows. There, a tilde may mark a short name, so the real path is checked too.
 */
const SUSPECT = process.platform === "win32" ? { sign: "~", name: "tilde" } : { sign: ":", name: "colon" };

const masked = (path: string): string => path.replaceAll(SUSPECT.sign, "\0");

/**
 * Vite applies `server.fs` to the files that it reads, not to those that a plugin does. As there, `deny` holds
 * for everything, and `allow` for what no served code imports.
 */
export async function createFsGuard(config: ResolvedConfig): Promise<FsGuard> {
  const { isFileLoadingAllowed, normalizePath } = await importVite(config);
  const client = { ...config, ...config.environments.client } as unknown as ClientConfig;
  const { fs } = client.server;
  const passes = (path: string, allow: string[], mask = masked): boolean =>
    isFileLoadingAllowed(
      {
        ...client,
        fsDenyGlob: () => client.fsDenyGlob(path),
        server: { ...client.server, fs: { ...fs, allow: allow.map(mask) } },
      } as ClientConfig,
      mask(path),
    );

  function faultOf(path: string, named: string | undefined): string | undefined {
    const isNamed = named !== undefined && isSamePath(path, named);
    if (isNamed && passes(path, [path]) && !passes(path, [path], (unmasked) => unmasked))
      return `Vite serves no path with a ${SUSPECT.name} that only a request names. Import it from a module.`;
    if (passes(path, named === undefined ? [path] : fs.allow)) return;
    return passes(path, [path])
      ? "server.fs denies it. Import it from a module, or add it to server.fs.allow and keep it out of server.fs.deny."
      : "server.fs denies it. Leave it out with exclude, or change server.fs.deny.";
  }

  return (path, named) => {
    const real = existsSync(path) ? realpathSync.native(path) : path;
    for (const spelling of new Set([path, real])) {
      const fault = faultOf(normalizePath(spelling), named);
      const shown = spelling === path ? path : `${path}, which leads to ${real}`;
      if (fault) throw new BakedError("EDENIED", `The dev server will not bake ${shown}: ${fault}`, path);
    }
  };
}
