import baked from "unplugin-baked/rollup";

export default {
  input: "src/index.js",
  output: { file: "dist/index.js" },
  // Packages stay outside, as in most libraries. Baked imports go in all the same.
  external: /^[^./]/,
  plugins: [baked()],
};
