import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bake } from "unplugin-baked/core";
import baked from "unplugin-baked/vite";
import { defineConfig } from "vite";

const installed = (path: string): string => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));
const ICONS = installed("bootstrap-icons/icons");

/** A computed table: how many icons each word in their names leads to. */
function countWords(): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of readdirSync(ICONS).sort()) {
    const [word] = name.split(/[-.]/);
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return new Map([...counts].sort(([, a], [, b]) => b - a));
}

/** The page shows what each of its parts costs, which only the build knows. */
function measureParts(): Promise<object[]> {
  const paths = {
    Icons: ICONS,
    SQLite: installed("sql.js/dist/sql-wasm-browser.wasm"),
    "Inter font": installed("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2"),
  };
  return Promise.all(
    Object.entries(paths).map(async ([label, path]) => {
      const { files, rawSize, storedSize } = (await bake(path)).stats;
      return { label, files: files.length, rawSize, storedSize };
    }),
  );
}

export default defineConfig({
  plugins: [baked({ generated: { words: countWords, sizes: measureParts }, singleFile: "dist/index.html" })],
  build: { outDir: "dist/site" },
});
