import { BakedError } from "@baked/runtime/error";
import { decodeText } from "@baked/runtime/text";
import { type Expression, emit, storedSizeOf } from "./emit.ts";
import type { Skipped } from "./filter.ts";
import type { Job } from "./job.ts";
import { checkRawLimits, checkStoredLimit } from "./limits.ts";
import type { Form } from "./options.ts";
import { methodOf, sum } from "./pack.ts";
import { buildPayload, byPath, type SourceFile } from "./payload.ts";
import { type BakeStats, describeSkipped } from "./report.ts";
import { formatSize } from "./size.ts";

export interface Baked {
  expression: Expression;
  form: Form;
  stats: BakeStats;
  warnings: string[];
}

/** Text is stored as UTF-8, so that the runtime needs no other charset. */
async function transcode(file: SourceFile, { label, settings: { charset } }: Job): Promise<SourceFile> {
  // Node's own decoder lacks some WHATWG labels and departs from the standard in others.
  const Decoder = charset ? ((await import("@exodus/bytes/encoding.js")).TextDecoder as typeof TextDecoder) : undefined;
  return { ...file, bytes: Buffer.from(decodeText(file.bytes, label, charset, Decoder)) };
}

/** files → blocks → literals. */
export async function bakeFiles(files: SourceFile[], unsortedSkipped: Skipped[], form: Form, job: Job): Promise<Baked> {
  const { label, settings, warnings } = job;
  const skipped = unsortedSkipped.toSorted(byPath);
  if (!files.length && !settings.allowEmpty) {
    const fault = skipped.length
      ? `skipped ${describeSkipped(skipped)}. Check include, exclude and dotfiles (\`**/\` reaches into subdirectories)`
      : "it is empty. Add a file";
    throw new BakedError("EEMPTY", `${label} yields no file: ${fault}, or set allowEmpty.`, label);
  }
  const rawSize = sum(files, ({ bytes }) => bytes.length);
  checkRawLimits(label, files.length, rawSize);

  const sources = form === "text" ? [await transcode(files[0], job)] : files;
  const payload = await buildPayload(sources, form === "file" || form === "dir", job);
  const expression = emit(payload, form, settings.encoding, methodOf(job));
  const storedSize = storedSizeOf(expression);
  checkStoredLimit(label, storedSize, settings.maxSize);
  if (storedSize > settings.warnSize) {
    const size = `${formatSize(storedSize)} to the bundle, over warnSize (${formatSize(settings.warnSize)})`;
    warnings.push(`${label} adds ${size}. Load it with import(), bake less, or raise warnSize.`);
  }
  return { expression, form, stats: { files: payload.files, skipped, rawSize, storedSize }, warnings };
}
