import { build } from "esbuild";
import baked from "unplugin-baked/esbuild";

await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/poster.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  // Left to itself, the option would take all of figlet's fonts.
  plugins: [baked({ dependencies: { figlet: { include: "fonts/Standard.flf" } } })],
});
