import { decodeText } from "@baked/runtime/text";
import type { Job } from "../job.ts";
import type { Source } from "./source.ts";

/** Text is stored as UTF-8, so that the runtime needs no other charset. */
export async function transcode(source: Source, { label, settings: { charset } }: Job): Promise<Source> {
  // Node's own decoder lacks some WHATWG labels and departs from the standard in others.
  const Decoder = charset ? ((await import("@exodus/bytes/encoding.js")).TextDecoder as typeof TextDecoder) : undefined;
  const [file] = source.files;
  return { ...source, files: [{ ...file, bytes: Buffer.from(decodeText(file.bytes, label, charset, Decoder)) }] };
}
