// Keeps the query of a baked URL on its way from Sass to Turbopack.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { NextConfig } from "next";

/** Holds the path of the project's own Sass. */
export const SASS_VARIABLE = "__NEXT_PRIVATE_BAKED_SASS";

/** Turbopack's loaders for Sass take no options, and none can come between them. So Sass itself is wrapped. */
export function turbopackSassOptions({ sassOptions }: NextConfig): NextConfig["sassOptions"] {
  const implementation = fileURLToPath(new URL("./next-sass.js", import.meta.url));
  if (sassOptions?.implementation === implementation) return sassOptions;
  try {
    process.env[SASS_VARIABLE] = createRequire(realpathSync(process.argv[1])).resolve(
      sassOptions?.implementation ?? "sass",
    );
    return { ...sassOptions, implementation };
  } catch {
    // The project has no Sass.
    return sassOptions;
  }
}
