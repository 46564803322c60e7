import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import {
  type BakeOptions,
  bakeStandalone,
  createFilter,
  formatReport,
  isSamePath,
  type Observer,
  rootRelative,
  skipReasonOf,
} from "@baked/core/internal";
import { type Command, usageError } from "./arguments.ts";
import { findStale, typesPathOf, writeOutput } from "./output.ts";
import type { Product } from "./product.ts";

/** An output among the inputs would overwrite one, or be baked into the next output. */
function checkOutputIsNotInput(
  path: string,
  output: string,
  { include = [], exclude = [], dotfiles = false }: BakeOptions,
): void {
  const filter = createFilter({ include: [include].flat(), exclude: [exclude].flat(), dotfiles });
  const isInput = (file: string): boolean => {
    if (existsSync(file) && isSamePath(realpathSync.native(file), realpathSync.native(path))) return true;
    const key = rootRelative(resolve(path), resolve(file));
    return !key.startsWith("../") && !isAbsolute(key) && !skipReasonOf(key, filter);
  };
  const clash = [output, typesPathOf(output)].find(isInput);
  if (clash) throw usageError(`${clash} would be part of ${path}. Write it elsewhere, or leave it out with --exclude.`);
}

/** A module with its types. */
export async function makeModule(command: Command, { progress, isInHurry = false }: Observer): Promise<Product> {
  const { path, output } = command;
  const options = command.options as BakeOptions;
  const result = await bakeStandalone(path, { ...options, onProgress: progress }, isInHurry);
  if (output) checkOutputIsNotInput(path, output, options);
  return {
    ...result,
    findStale: (file) => findStale(file, result, options),
    write(file) {
      writeOutput(file, result, options);
      return `${formatReport(path, result.stats)}; wrote ${file}`;
    },
  };
}
