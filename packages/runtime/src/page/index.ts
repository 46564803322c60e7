// The launcher of a page: it answers a site's own URLs from the folder that is baked beside it.
import { openFiles, type Payload } from "./files.ts";
import { launchPage } from "./in-page.ts";
import { launchWorker, type Open } from "./in-worker.ts";
import type { PageSettings } from "./notes.ts";
import { scope } from "./patch.ts";
import { openSite } from "./site.ts";

/** The script that calls it is run again in each frame and worker. */
export default function launch(
  settings: PageSettings,
  toPayload: (blockText: (index: number) => string) => Payload,
): void {
  const open: Open = (blockText, place) =>
    openSite(openFiles(toPayload(blockText), settings.tableSize), settings, place);
  if (scope.document) launchPage(open, settings.entry);
  else launchWorker(open);
}
