import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";

await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/server.mjs",
  bundle: true,
  minify: true,
  format: "esm",
  platform: "node",
  plugins: [baked()],
});
