// The part for a site whose modules import each other in a cycle.

import { importNatively, useLoader } from "../../modules/import.ts";
import { addImportMap, reachesNewCycle } from "../../modules/link.ts";
import { scope } from "../../patch.ts";
import { blobURL } from "../../stand-ins/urls.ts";
import type { Part } from "../../start/part.ts";
import { loadAsFunctions } from "./functions.ts";

let takesLateMaps: Promise<unknown> | undefined;

/** Workers have no import maps, and Firefox takes none once a module has loaded. */
async function canCloseCycles(): Promise<unknown> {
  if (!scope.document) return false;
  if (!takesLateMaps) {
    const probe = "baked:";
    addImportMap({ [probe]: blobURL([]) });
    takesLateMaps = import(probe).catch(() => false);
  }
  return takesLateMaps;
}

export const cycles: Part = {
  setUp: () =>
    useLoader(async (module, type) =>
      typeof module !== "string" && reachesNewCycle(module) && !(await canCloseCycles())
        ? loadAsFunctions(module, type, Function, importNatively)
        : importNatively(module, type),
    ),
};
