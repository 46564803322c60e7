// The launcher of a page: it answers a site's own URLs from the folder that is baked beside it.
import type { PageSettings } from "./notes.ts";
import { scope } from "./patch.ts";
import { openFiles, type Payload } from "./site/files.ts";
import { openSite } from "./site/find.ts";
import { launchPage } from "./start/page.ts";
import type { Open, Part } from "./start/part.ts";

export { adoption } from "./parts/adoption/index.ts";
export { caches } from "./parts/caches/index.ts";
export { cycles } from "./parts/cycles/index.ts";
export { framed as frames } from "./parts/frames/index.ts";
export { inline } from "./parts/inline/index.ts";
export { locations as location } from "./parts/location/index.ts";
export { manifest } from "./parts/manifest/index.ts";
export { routes } from "./parts/routes/index.ts";
export { stage } from "./parts/stage/index.ts";
export { storage } from "./parts/storage/index.ts";
export { unpacker } from "./parts/unpacker/index.ts";
export { workers } from "./parts/workers/index.ts";

/** The script that calls it is run again in each frame and worker. */
export function launch(
  settings: PageSettings,
  toPayload: (blockText: (index: number) => string) => Payload,
  parts: Part[],
): void {
  const open: Open = (blockText, place) =>
    openSite(openFiles(toPayload(blockText), settings.tableSize), settings, place);
  for (const part of parts) part.setUp?.();
  if (scope.document) launchPage(open, settings, parts);
  else for (const part of parts) part.inWorker?.(open);
}
