import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { tree } from "../test/support/project.js";
import { noise, prose } from "../test/support/samples.js";

/** A minified bundle's length without its literals, in KB. */
async function overheadOf(specifier, resolveDir) {
  const stdin = { contents: `import value from "${specifier}"; globalThis.value = value;`, resolveDir };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins: [baked({ report: false })],
  });
  return outputFiles[0].text.replace(/"[A-Za-z0-9+/=]{80,}"/g, '""').length / 1000;
}

export async function measureRuntime() {
  const root = tree({ "d/plain": noise(900), "d/text": prose(50_000) });
  return {
    plain: await overheadOf("./d/plain?baked", root),
    inflate: await overheadOf("./d/text?baked", root),
    directory: await overheadOf("./d/?baked", root),
  };
}
