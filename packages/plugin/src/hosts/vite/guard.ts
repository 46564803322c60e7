import { existsSync, realpathSync } from "node:fs";
import { BakedError } from "@baked/runtime/error";
import type { ResolvedConfig } from "vite";

/** Vite applies `server.fs` to the files that it reads, not to those that a plugin does. */
export async function createFsGuard(config: ResolvedConfig): Promise<(path: string) => void> {
  const { isFileLoadingAllowed, normalizePath } = await import("vite");
  const clientConfig = { ...config, ...config.environments.client } as Parameters<typeof isFileLoadingAllowed>[0];
  const check = (path: string, shown: string): void => {
    if (isFileLoadingAllowed(clientConfig, normalizePath(path))) return;
    const advice = "Leave it out with exclude, or change server.fs.allow or server.fs.deny.";
    throw new BakedError("EDENIED", `The dev server will not bake ${shown}: server.fs denies it. ${advice}`, path);
  };
  return (path) => {
    check(path, path);
    if (!existsSync(path)) return;
    const real = realpathSync.native(path);
    check(real, `${path}, which leads to ${real}`);
  };
}
