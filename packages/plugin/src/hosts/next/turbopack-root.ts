// Told to watch a path outside its root, Turbopack fails, and may then give one module another's code and cache that.
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { NextConfig } from "next";

/** No loader is told the root, so Next's own search is run again. The app's folder is never outside it. */
export function turbopackRoot({ outputFileTracingRoot, turbopack }: NextConfig, app: string): string {
  const chosen = outputFileTracingRoot || turbopack?.root || process.env.NEXT_PRIVATE_OUTPUT_TRACE_ROOT;
  if (chosen) return resolve(chosen);
  try {
    return resolve(createRequire(join(app, "/"))("next/dist/lib/find-root").findRootDirAndLockFiles(app).rootDir);
  } catch {
    return app;
  }
}
