import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { rootRelative } from "@baked/core/internal";
import { fromModuleId } from "../imports/module-id.ts";
import { isInNodeModules } from "../paths.ts";
import { updateFile } from "./file.ts";
import type { Entry } from "./format.ts";
import { type Asked, directoryImportsIn, modulesOf } from "./spellings.ts";

/** One build's share of the option `dts`. Each call settles once the file is up to date. */
export interface Declarations {
  noteImport(importer: string, asked: Asked): Promise<void>;
  noteNames(id: string, files: { path: string }[]): Promise<void>;
}

export function createDeclarations(path: string): Declarations {
  const askedByImporter = new Map<string, Asked[]>();
  const filesById = new Map<string, { path: string }[]>();
  let pending: Promise<void> | undefined;
  let isWritten = false;

  function entriesOf([file, asked]: [string, Asked[]]): Entry[] {
    return directoryImportsIn(file).flatMap((specifier, _, allWritten) => {
      const directories = modulesOf(specifier, allWritten, asked).map((id) => filesById.get(id));
      // Until it is baked, what the file has is the best there is.
      if (!directories.length || directories.includes(undefined)) return [];
      const names = new Set(directories.flatMap((files = []) => files.map((each) => each.path)));
      return [{ importer: rootRelative(dirname(path), file), specifier, names: [...names].sort() }];
    });
  }

  /** Imports that arrive together share one write. */
  function update(): Promise<void> {
    pending ??= setImmediate().then(() => {
      pending = undefined;
      updateFile(path, [...askedByImporter].flatMap(entriesOf));
      isWritten = true;
    });
    return pending;
  }

  return {
    async noteImport(importer, asked) {
      if (isInNodeModules(importer)) return;
      if (fromModuleId(asked.id).parameters.includes("baked=dir")) {
        const others = askedByImporter.get(importer)?.filter(({ specifier }) => specifier !== asked.specifier) ?? [];
        askedByImporter.set(importer, [...others, asked]);
      }
      // A module that is baked already will not be baked again for a new importer.
      if (!isWritten || filesById.has(asked.id)) await update();
    },
    noteNames(id, files) {
      filesById.set(id, files);
      return update();
    },
  };
}
