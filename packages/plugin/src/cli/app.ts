import { resolve } from "node:path";
import { type AppForm, parseAppOptions } from "@baked/apps";
import type { Observer } from "@baked/core/internal";
import { bakeAppFile, writeAppFile } from "../single-file/app-file.ts";
import type { Command } from "./arguments.ts";
import type { Product } from "./product.ts";

/** A program, an executable or a page. */
export async function makeApp(as: AppForm, command: Command, observer: Observer): Promise<Product> {
  const { path, output, options: flags } = command;
  const { as: _, ...rest } = flags;
  const options = parseAppOptions(as, rest, `the options for ${path}`, []);
  const app = await bakeAppFile(
    { folder: resolve(path), label: path, options, output: output && resolve(output) },
    observer,
  );
  return {
    ...app,
    findStale: (file) => (app.isAt(file + app.ending) ? undefined : file + app.ending),
    write: (file) => writeAppFile(file, app, [path, file]),
  };
}
