import { writeFile } from "node:fs/promises";

export const ADAPTERS: string[] = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack", "bun"];

/** Node can `require` an ES module, but gives its namespace. These give the function, with `.default` too. */
export async function writeCommonJsEntries(): Promise<void> {
  for (const name of ADAPTERS) {
    const type = `typeof import("./${name}.js", { with: { "resolution-mode": "import" } }).default`;
    await writeFile(
      `dist/${name}.cjs`,
      `const baked = require("./${name}.js").default;\nmodule.exports = baked;\nmodule.exports.default = baked;\n`,
    );
    await writeFile(`dist/${name}.d.cts`, `declare const baked: ${type};\nexport = baked;\n`);
  }
}
