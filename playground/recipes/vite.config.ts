import baked from "unplugin-baked/vite";
import { defineConfig } from "vite";

// The build finds the router by itself, and the app knows nothing of the one file.
export default defineConfig({
  plugins: [baked({ singleFile: "dist/recipes.html" })],
  // React Router has "use client" in its modules, which means nothing here.
  build: { outDir: "dist/site", rolldownOptions: { checks: { moduleLevelDirective: false } } },
});
