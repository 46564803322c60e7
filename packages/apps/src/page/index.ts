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
import type { BakedApp, PageRequest } from "../app.ts";
import { readFolder } from "./folder.ts";
import { toLaunch } from "./launcher.ts";
import type { Page } from "./markup.ts";
import { findCycles, withNotes } from "./notes.ts";
import { chooseParts } from "./parts.ts";
import { toHead, toShell } from "./shell.ts";
import { Site } from "./site.ts";
import { readTexts } from "./texts.ts";
import { findWarnings } from "./warnings.ts";

async function makePage(request: PageRequest, job: Job): Promise<BakedApp> {
  const { label, base } = request;
  const { files, skipped, entry, sourceMaps } = await readFolder(request, job);
  const site = new Site(
    files.map(({ path }) => path),
    base,
    entry,
  );
  const texts = await readTexts(files, entry, job);
  job.warnings.push(...findWarnings(texts, site, label));

  const cyclic = findCycles(texts, site);
  const parts = chooseParts(texts, cyclic.size > 0);

  const rawSize = sum(files, ({ bytes }) => bytes.length);
  const source: Source = { shape: "dir", files: withNotes(files, texts, site, entry, cyclic), skipped, rawSize };
  const stored = await store(source, job);
  const { script, blocks, storedSize } = toLaunch(source, stored, job.settings, { entry, base }, parts);

  const head = toHead(texts.pages.get(entry) as Page, entry, files, site);
  const code = toShell(head, blocks, script);

  const stats = stored.files.map((file, i) => ({
    ...file,
    size: files[i].bytes.length,
    hash: sha256(files[i].bytes).slice(0, 16),
  }));
  const details = [`${formatCount(texts.pages.size, "page")}, starting at ${entry}`];
  if (sourceMaps.length)
    details.push(`left out ${formatCount(sourceMaps.length, "source map")} (${listSome(sourceMaps)})`);
  return {
    code,
    stats: { files: stats, skipped, rawSize, storedSize },
    warnings: job.warnings,
    details,
    identify: () => JSON.stringify([entry, base]),
  };
}

export async function bakePage(request: PageRequest, observer: Observer): Promise<BakedApp> {
  const { label, settings } = request;
  if (settings.compress === "brotli") {
    const message = `${label} cannot be a page with compress=brotli, which needs node:zlib. Use lzma for the smallest file, or deflate.`;
    throw new BakedError("EOPTION", message, label);
  }
  return runJob(label, settings, observer, (job) => makePage(request, job));
}
