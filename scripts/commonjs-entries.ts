import { writeFile } from "node:fs/promises";

export const ADAPTERS: string[] = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack", "bun", "next", "jest"];

/** Node can `require` an ES module, but gives its namespace. These give the default export; a function has `.default` too. */
export async function writeCommonJsEntries(): Promise<void> {
  for (const name of ADAPTERS) {
    const type = `typeof import("./${name}.js", { with: { "resolution-mode": "import" } }).default`;
    // Jest would take it for an option.
    const alsoDefault = name === "jest" ? "" : "module.exports.default = baked;\n";
    await writeFile(
      `dist/${name}.cjs`,
      `const baked = require("./${name}.js").default;\nmodule.exports = baked;\n${alsoDefault}`,
    );
    await writeFile(`dist/${name}.d.cts`, `declare const baked: ${type};\nexport = baked;\n`);
  }
}
