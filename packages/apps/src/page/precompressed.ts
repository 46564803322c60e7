// Files such as `a.js.br` and `a.wasm.gz`, which a server would send with `Content-Encoding`. They are unpacked here, as
// not every browser lets a script undo brotli, and none does so at once.
import { posix } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { checkRawLimits, type Job, type SourceFile, sum } from "@baked/core/internal";
import { pathToKey, toUnpackedKey } from "@baked/runtime/page/urls";
import type { Site } from "./site.ts";
import type { Texts } from "./texts.ts";

/** Over what any page may hold. */
const MOST_UNPACKED = 2 ** 29;

const SUFFIX = /\.(?:br|gz)$/;

/** An archive is there to be saved as it is. */
export const isPrecompressed = (key: string): boolean => SUFFIX.test(key) && !/\.tar\.\w+$/.test(key);

export const withoutSuffix = (key: string): string => key.replace(SUFFIX, "");

/** Undefined if the file is not what its name says: `.br` also stands for Breton, and for Brazil. */
function unpack({ path, bytes }: SourceFile, job: Job): Uint8Array | undefined {
  const [format, decompress] = path.endsWith(".br") ? ["brotli", brotliDecompressSync] : ["gzip", gunzipSync];
  try {
    return decompress(bytes, { maxOutputLength: MOST_UNPACKED });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE")
      checkRawLimits(`${path} in ${job.label}, unpacked,`, 1, MOST_UNPACKED);
    job.warnings.push(
      `${path} in ${job.label} is not valid ${format}, so precompressed leaves it as it is. If it is damaged, make it again.`,
    );
  }
}

/** Each is also given its plain name if no file has that, as by a server that looks for a packed copy. */
export async function withUnpacked(files: SourceFile[], job: Job): Promise<SourceFile[]> {
  const byKey = new Map(files.map((file) => [file.path, file]));
  let size = sum(files, ({ bytes }) => bytes.length);
  for (const file of files.filter(({ path }) => isPrecompressed(path))) {
    job.status = `unpacking ${file.path}`;
    const bytes = unpack(file, job);
    if (!bytes) continue;
    size += bytes.length - file.bytes.length;
    checkRawLimits(`${job.label}, unpacked,`, files.length, size);
    byKey.delete(file.path);
    for (const path of [toUnpackedKey(file.path), withoutSuffix(file.path)])
      if (!byKey.has(path)) byKey.set(path, { ...file, path, bytes });
    await job.breathe();
  }
  return [...byKey.values()];
}

/** The longest that a file's name can be, with each byte escaped. */
const LONGEST_NAME = 3 * 255;

/** The names of packed files with which strings end. A script joins a URL from parts, so only the last part counts. */
function* namesIn(text: string): Generator<string> {
  for (const { 0: suffix, index } of text.matchAll(/\.(?:br|gz)(?=\\?["'`?#]|$)/g)) {
    const before = text.slice(Math.max(index - LONGEST_NAME, 0), index);
    yield pathToKey(before.split(/[/"'`}]/).at(-1) + suffix);
  }
}

/** Those that a page, a script or a sheet names. A link only saves its file, and does not count. */
export function findNamedPrecompressed({ pages, scripts, sheets }: Texts, site: Site): string[] {
  const keys = site.keys.filter(isPrecompressed);
  if (!keys.length) return [];
  const namesInAll = (texts: Iterable<string>): string[] => [...texts].flatMap((text) => [...namesIn(text)]);
  const named = new Set([
    ...[...pages.values()].flatMap(({ text, visits, resources }) => {
      const inText = namesInAll([text]);
      const linked = new Set(inText.length ? namesInAll(visits) : []);
      return [...inText.filter((name) => !linked.has(name)), ...namesInAll(resources)];
    }),
    ...namesInAll([...scripts.values()].map(({ text }) => text)),
    ...namesInAll([...sheets.values()].flatMap(({ resources }) => resources)),
  ]);
  return keys.filter((key) => named.has(posix.basename(key)));
}
