// A folder as one HTML file: read it, note what the launcher has to know, store it, and write the shell around it.
import {
  formatCount,
  type Job,
  listSome,
  type Observer,
  runJob,
  type Source,
  sha256,
  store,
  sum,
} from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { keyToName } from "@baked/runtime/page/urls";
import type { BakedApp, PageRequest } from "../app.ts";
import { readFolder } from "./folder.ts";
import { allowRewritten } from "./hashes.ts";
import { keepPolicies, makeInline, warnOfWorkers } from "./inline-only.ts";
import { toLaunch } from "./launcher.ts";
import { planLocation } from "./location/index.ts";
import type { Page } from "./markup.ts";
import { warnOfMissing } from "./missing.ts";
import { findCycles, withNotes } from "./notes.ts";
import { chooseParts, type Needs, opensObjects } from "./parts.ts";
import { rootAttributesOf, toHead, toShell } from "./shell.ts";
import { Site } from "./site.ts";
import { readTexts } from "./texts.ts";
import { allScripts, findWarnings } from "./warnings.ts";

/** Nothing stands for a default, so that a page from before an option keeps its stamp. */
const chosenOptions = ({ location, scheme, precompressed }: PageRequest): string[] =>
  [location !== "auto" && location, scheme !== "blob" && scheme, precompressed && "precompressed"].filter(
    (name) => name !== false,
  );

async function makePage(request: PageRequest, job: Job): Promise<BakedApp> {
  const { label, base, scheme } = request;
  const { files, skipped, entry, sourceMaps } = await readFolder(request, job);
  const site = new Site(
    files.map(({ path }) => path),
    base,
    entry,
  );
  const texts = await readTexts(files, entry, job, site);

  const [pages, scripts] = [[...texts.pages.values()], allScripts(texts)];
  const start = texts.pages.get(entry) as Page;
  const location = await planLocation(scripts, pages.length, request, job);
  const isInline = scheme === "data";
  if (isInline) {
    pages.forEach(makeInline);
    job.warnings.push(...warnOfWorkers(scripts, label), ...keepPolicies(texts.pages, label));
  } else pages.forEach(allowRewritten);
  job.warnings.push(...warnOfMissing(texts, site, label, location.hasRouter));
  job.warnings.push(...findWarnings(texts, scripts, site, label, request.precompressed));
  const asFunctions = isInline ? new Set(texts.scripts.keys()) : findCycles(texts, site);
  const needs: Needs = {
    pages,
    scripts,
    isInline,
    hasCycles: asFunctions.size > 0,
    hasManifest: texts.manifests.size > 0,
    hasStandIn: location.isRewritten,
    hasRoutes: !!location.settings.location,
  };
  const settings = {
    entry,
    base,
    rootAttributes: rootAttributesOf(start).map(({ name }) => name),
    opensObjects: opensObjects(needs) || undefined,
    ...location.settings,
  };

  const rawSize = sum(files, ({ bytes }) => bytes.length);
  const source: Source = { shape: "dir", files: withNotes(files, texts, site, entry, asFunctions), skipped, rawSize };
  const stored = await store(source, job);
  const { script, blocks, storedSize } = await toLaunch(source, stored, settings, chooseParts(needs), job);

  const head = toHead(start, entry, files, site);
  const code = toShell(head, blocks, script);

  const stats = stored.files.map((file, i) => ({
    ...file,
    path: keyToName(file.path),
    size: files[i].bytes.length,
    hash: sha256(files[i].bytes).slice(0, 16),
  }));
  const details = [`${formatCount(texts.pages.size, "page")}, starting at ${entry}`, ...location.details];
  if (sourceMaps.length)
    details.push(`left out ${formatCount(sourceMaps.length, "source map")} (${listSome(sourceMaps)})`);
  return {
    code,
    stats: { files: stats, skipped, rawSize, storedSize },
    warnings: job.warnings,
    details,
    identify: () => JSON.stringify([entry, base, ...chosenOptions(request)]),
  };
}

export async function bakePage(request: PageRequest, observer: Observer): Promise<BakedApp> {
  const { label, settings } = request;
  if (settings.compress === "brotli") {
    const message = `${label} cannot be a page with compress=brotli, which needs node:zlib. Use lzma for the smallest file, or deflate.`;
    throw new BakedError("EOPTION", message, label);
  }
  // Such a host's policy forbids WebAssembly, and would be told of the attempt.
  const wasm = settings.wasm && request.scheme !== "data";
  return runJob(label, { ...settings, wasm }, observer, (job) => makePage(request, job));
}
