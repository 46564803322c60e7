// Files such as `a.js.br` and `a.wasm.gz`, which a server would send with `Content-Encoding`. They are unpacked here, as
// not every browser lets a script undo brotli, and none does so at once.
import { posix } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { checkRawLimits, type Job, type SourceFile, sum } from "@baked/core/internal";
import { toUnpackedKey } from "@baked/runtime/page/urls";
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

/** Those that a page or a script names. A script joins a URL from parts, so a file's own name counts. A link only saves it. */
export function findNamedPrecompressed({ pages, scripts, sheets }: Texts, site: Site): string[] {
  const unnamed = new Map(site.keys.filter(isPrecompressed).map((key) => [key, posix.basename(key)]));
  const named: string[] = [];
  function search(text: string, isLinked: (key: string) => boolean = () => false): void {
    for (const { 0: suffix, index } of unnamed.size ? text.matchAll(/\.(?:br|gz)(?=["'`?#)>\s\\]|$)/g) : []) {
      const before = text.slice(Math.max(index - LONGEST_NAME, 0), index + suffix.length);
      for (const [key, name] of unnamed) {
        if (!(before.endsWith(name) || before.endsWith(encodeURI(name))) || isLinked(key)) continue;
        unnamed.delete(key);
        named.push(key);
      }
    }
  }
  for (const [from, { text, visits, base }] of pages)
    search(text, (key) => [...visits].some((url) => site.find(site.pathOf(url, site.urlOf(from, base))) === key));
  for (const { text } of [...scripts.values(), ...sheets.values()]) search(text);
  return named;
}
