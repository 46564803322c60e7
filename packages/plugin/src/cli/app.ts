import { resolve } from "node:path";
import { type AppKind, parseAppOptions } from "@baked/apps";
import type { Observer } from "@baked/core/internal";
import { bakeAppFile, describeApp, isAppFileCurrent, writeAppFile } from "../single-file/app-file.ts";
import type { Command } from "./arguments.ts";
import type { Product } from "./product.ts";

/** A program or a page. */
export async function makeApp(kind: AppKind, command: Command, observer: Observer): Promise<Product> {
  const { path, output, options: flags } = command;
  const { as: _, ...rest } = flags;
  const options = parseAppOptions(kind, rest, `the options for ${path}`, []);
  const app = await bakeAppFile(
    { folder: resolve(path), label: path, options, output: output && resolve(output) },
    observer,
  );
  return {
    ...app,
    findStale: (file) => (isAppFileCurrent(file, app, options) ? undefined : file),
    write(file) {
      writeAppFile(file, app);
      return describeApp(path, file, app);
    },
  };
}
