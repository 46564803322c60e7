import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { Rolldown } from "tsdown";

const RUNTIME = resolve("packages/runtime/src/embedded.ts");

async function bundle(entry: string): Promise<Rolldown.OutputChunk> {
  const { output } = await Rolldown.build({
    input: "entry",
    write: false,
    transform: { target: "es2020" },
    plugins: [
      { name: "entry", resolveId: (id) => (id === "entry" ? id : null), load: (id) => (id === "entry" ? entry : null) },
    ],
    output: { minify: true, comments: false },
  });
  return output[0];
}

/** Each runtime helper on its own, so that a self-contained module carries only those it calls. */
export async function writeStandaloneSources(): Promise<void> {
  const from = JSON.stringify(RUNTIME);
  const helpers: Record<string, string> = {};
  for (const name of (await bundle(`export * from ${from};`)).exports) {
    const { code } = await bundle(`export { ${name} as default } from ${from};`);
    const [ending, local] = /export\{([\w$]+) as default\};?\s*$/.exec(code) as RegExpExecArray;
    helpers[name] = `${code.slice(0, -ending.length)}return ${local}`;
  }
  const types = await readFile("packages/runtime/src/types.ts", "utf8");
  await writeFile("dist/standalone.json", JSON.stringify({ helpers, types }));
}
