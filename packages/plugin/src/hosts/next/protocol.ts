// Turbopack runs loaders in other processes, with options as JSON. They leave the baking to the process that read the
// config, which has the generators, and bakes and reports an import once for all environments.

import type { BakedUrl } from "../../urls/baked-url.ts";

export type LoaderOptions = {
  /**
   * `importer`: a script, whose baked imports are pointed at the stub. `stub`: a baked module.
   * `file`: a file that Turbopack found itself, for an import that no script spells out.
   * `sheet`: a style sheet, whose baked URLs are inlined.
   */
  role: "importer" | "stub" | "file" | "sheet";
  /** The environment variable that holds the server's address. */
  variable: string;
  conditions: string[];
  importAttributes: boolean;
};

export type Request = { root: string } & (
  | { specifier: string; importer: string; conditions: string[] }
  | { url: BakedUrl; importer: string; conditions: string[] }
  | { id: string }
);

export interface Reply {
  /** What to import in place of a specifier, what to put in place of a URL, or the source for an id. */
  result?: string;
  error?: string;
  watched: [path: string, kind: "file" | "directory"][];
}

export type Service = (request: Request) => Promise<Reply>;
