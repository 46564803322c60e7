import { Rolldown } from "tsdown";

/** One minified script, which declares `name` and nothing else. */
export async function bundleLauncher(input: string, name: string): Promise<string> {
  const { output } = await Rolldown.build({
    input,
    write: false,
    transform: { target: "es2022" },
    output: { format: "iife", name, minify: true, comments: false },
  });
  return output[0].code;
}
