// Babel's parser, loaded at its first use. Most sites never need it, and it takes longer to load than a small one to build.
import { createRequire } from "node:module";
import type * as babel from "@babel/parser";

export const parse: typeof babel.parse = (source, options) =>
  (createRequire(import.meta.url)("@babel/parser") as typeof babel).parse(source, options);
