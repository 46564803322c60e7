import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";

await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/icons.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  // Brotli is the smallest, and Node has it built in.
  plugins: [baked({ compress: "brotli" })],
});
