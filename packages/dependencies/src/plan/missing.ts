// Which paths that lead to nothing are worth a warning. Packages often try several places, or make a file themselves.
import { posix } from "node:path";
import type { PackageModule } from "../read/module.ts";
import { isInTry, UNKNOWN } from "../read/values.ts";
import type { Choice } from "./choose.ts";
import { does } from "./fates.ts";
import { shown } from "./outside.ts";

/** Glue that holds its wasm as a `data:` URL still has the code that puts a folder before it, and scratch is made later. */
const NEVER_SHIPPED = /:|\/\.?(?:cache|te?mp|logs?)(?:\/|$)/;

/** @param hasFiles Whether the module has found anything, by any rule. */
export function findMissing(choices: Choice[], hasFiles: boolean, module: PackageModule): string[] {
  const { syntax } = module;
  const found = choices.filter(({ files }) => files.length);
  const foundMakers = new Set(found.map(({ use }) => use.maker));
  const foundNames = new Set(found.flatMap(({ files }) => files.map(({ name }) => posix.basename(name))));
  const optional = new Set(
    choices.filter(({ use }) => does(use, module, "looks", "writes")).map(({ use }) => use.path),
  );

  /** Beside files that were found, only a path that is surely needed counts. */
  const isNeeded = ({ use }: Choice): boolean =>
    !foundMakers.has(use.maker) &&
    !foundNames.has(posix.basename(use.path)) &&
    !use.path.includes(UNKNOWN) &&
    !isInTry(use.maker, syntax) &&
    !isInTry(use.holder, syntax) &&
    (does(use, module, "reads", "runs") || (syntax.parentOf(use.holder) === use.call && /\.\w+$/.test(use.path)));

  return choices
    .filter((choice) => choice.isMissing && !optional.has(choice.use.path) && (!hasFiles || isNeeded(choice)))
    .map(({ use }) => shown(use.path, module))
    .filter((name) => !NEVER_SHIPPED.test(`/${name}`));
}
