// What a page takes from its folder.
import { join } from "node:path";
import { isSamePath, type Job, listSome, readPath, type Source, type SourceFile } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { isPage } from "@baked/runtime/page/notes";
import { keyToName } from "@baked/runtime/page/urls";
import type { PageRequest } from "../app.ts";
import { warnOfEarlierPages } from "../earlier-results.ts";
import { withoutSuffix, withUnpacked } from "./precompressed.ts";

export interface Folder extends Pick<Source, "files" | "skipped"> {
  /** The start page's key. */
  entry: string;
  /** The keys of those that were left out. */
  sourceMaps: string[];
}

const DEFAULT_ENTRIES = ["index.html", "index.htm"];

/** By content too, since a game's level may have the same extension. */
function isSourceMap({ path, bytes }: SourceFile): boolean {
  if (!path.endsWith(".map")) return false;
  if (/\.(?:[cm]?[jt]s|css|wasm)\.map$/.test(withoutSuffix(keyToName(path)))) return true;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return text.includes('"version"') && text.includes('"mappings"');
}

function noStartPage(
  entry: string,
  { files, skipped }: Omit<Folder, "entry">,
  { label, folder }: PageRequest,
): BakedError {
  const pages = files.map(({ path }) => path).filter(isPage);
  const nearestFirst = pages.toSorted((a, b) => a.split("/").length - b.split("/").length);
  const skip = skipped.find(({ path }) => path === entry || (path.endsWith("/") && entry.startsWith(path)));
  const advice = skip
    ? `It was skipped (${skip.reason}), so check include, exclude and dotfiles.`
    : pages.length
      ? `Set entry to one of its pages: ${listSome(nearestFirst)}.`
      : "It holds no HTML file. Name the folder that the site was built into, or add a page to it.";
  return new BakedError("ENOENT", `${label} has no start page ${entry}. ${advice}`, join(folder, entry));
}

export async function readFolder(request: PageRequest, job: Job): Promise<Folder> {
  const { folder, label, output } = request;
  const isOutput = (path: string): boolean => !!output && isSamePath(path, output);
  // An empty folder is told that it has no start page, which allowEmpty would not mend.
  const settings = { ...job.settings, allowEmpty: true };
  const guard = (path: string): void => (isOutput(path) ? undefined : job.guard?.(path));
  const source = await readPath(
    { path: folder, label, form: "dir", options: {}, willDrop: isSourceMap },
    { ...job, settings, guard },
  );

  const inputs = source.files.filter(({ path }) => !isOutput(join(folder, path)));
  const taken = request.precompressed ? await withUnpacked(inputs, job) : inputs;
  const sourceMaps = new Set(taken.filter(isSourceMap));
  const found = {
    files: taken.filter((file) => !sourceMaps.has(file)),
    skipped: source.skipped,
    sourceMaps: [...sourceMaps].map(({ path }) => keyToName(path)),
  };
  const isThere = (key: string): boolean => found.files.some(({ path }) => path === key);
  const entry = (request.entry ?? DEFAULT_ENTRIES.find(isThere) ?? DEFAULT_ENTRIES[0]).normalize();
  if (!isThere(entry)) throw noStartPage(entry, found, request);
  if (!isPage(entry)) {
    throw new BakedError(
      "EOPTION",
      `The entry of a page is an .html file, and ${entry} in ${label} is not. Name the page that loads it.`,
      join(folder, entry),
    );
  }
  warnOfEarlierPages(
    found.files.filter(({ path }) => path !== entry),
    job,
  );
  return { ...found, entry };
}
