// What Next's sass-loader takes for Sass under Turbopack.
import { createRequire } from "node:module";
import { maskUrls } from "./masked-urls.ts";
import { SASS_VARIABLE } from "./sass.ts";

const sass = createRequire(import.meta.url)(process.env[SASS_VARIABLE] as string);

export const info: string = sass.info;

export async function compileStringAsync(source: string, options: unknown): Promise<{ css: string }> {
  const result = await sass.compileStringAsync(source, options);
  return { ...result, css: maskUrls(result.css) };
}
