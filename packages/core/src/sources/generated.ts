import { types } from "node:util";
import { BakedError } from "@baked/runtime/error";
import { parentsOf, toKey } from "@baked/runtime/path";
import type { Job } from "../job.ts";
import { checkRawLimits } from "../limits.ts";
import { checkOptionsApply, type Form, type Settings, type Shape } from "../options.ts";
import { createFilter, type Skipped, skipReasonOf } from "./filter.ts";
import { type Source, type SourceFile, toSource } from "./source.ts";
import { transcode } from "./text.ts";
import { checkValue, isRecord } from "./value.ts";
import { warnOfGlobs } from "./warnings.ts";

export interface GeneratedRequest {
  /** The name of the file, where the result is one. */
  name: string;
  generate(): Promise<unknown>;
  label: string;
  form: Form | "value";
  /** Set for this import alone. */
  options: Partial<Settings>;
}

/** A stream can be read only once, but its generator may be imported in several forms. */
const drained = new WeakMap<object, Promise<Uint8Array>>();

const isStream = (value: unknown): value is AsyncIterable<unknown> => Symbol.asyncIterator in Object(value);

const describe = (value: unknown): string =>
  value == null ? String(value) : `a value of type ${Object(value).constructor?.name ?? "Object"}`;

function encodeText(text: string, where: string): Uint8Array {
  if (!/\p{Surrogate}/u.test(text)) return Buffer.from(text);
  throw new BakedError(
    "ECHARSET",
    `${where} has half of a surrogate pair, which UTF-8 cannot hold. Return bytes, or use =value.`,
    where,
  );
}

function chunkToBytes(value: unknown, where: string): Uint8Array {
  if (typeof value === "string") return encodeText(value, where);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value);
  const advice = "Return bytes, a string or a stream; or import a record of those with =dir, or any data with =value.";
  throw new BakedError("EVALUE", `${where} is ${describe(value)}, not a file. ${advice}`, where);
}

async function drain(stream: AsyncIterable<unknown>, where: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      // Copied, because a producer may reuse its buffer.
      const bytes = new Uint8Array(chunkToBytes(chunk, `A chunk of ${where}`));
      chunks.push(bytes);
      size += bytes.length;
      checkRawLimits(where, 1, size);
    }
  } catch (cause) {
    if (cause instanceof BakedError) throw cause;
    throw new BakedError("EGENERATOR", `The stream for ${where} failed: ${cause}`, where, { cause });
  }
  return Buffer.concat(chunks);
}

async function toBytes(value: unknown, where: string): Promise<Uint8Array> {
  if (value instanceof Blob) return new Uint8Array(await value.arrayBuffer());
  if (!isStream(value)) return chunkToBytes(value, where);
  const bytes = drained.get(value) ?? drain(value, where);
  drained.set(value, bytes);
  return bytes;
}

const isDirectory = (value: unknown): value is object =>
  types.isMap(value) || (typeof value === "object" && value !== null && isRecord(value));

/** From key to contents, with every name checked. */
function entriesOf(value: unknown, label: string): Map<string, unknown> {
  if (!isDirectory(value)) {
    throw new BakedError(
      "EVALUE",
      `${label} is ${describe(value)}, not a directory. Return a record or Map from path to contents.`,
      label,
    );
  }
  const entries = new Map<string, unknown>();
  const refuse = (code: string, fault: string): BakedError =>
    new BakedError(code, `${label} ${fault}. Change the name.`, label);
  for (const [name, contents] of types.isMap(value) ? value : Object.entries(value)) {
    const key = typeof name === "string" ? toKey(name) : "";
    if (!key || key === "..")
      throw refuse("EVALUE", `has the key "${String(name)}", which is not a path inside the directory`);
    if (entries.has(key)) throw refuse("ECOLLISION", `has two keys that both mean "${key}"`);
    entries.set(key, contents);
  }
  for (const key of entries.keys()) {
    const clash = parentsOf(key).find((parent) => entries.has(parent));
    if (clash) throw refuse("ECOLLISION", `has "${clash}" as both a file and a directory`);
  }
  return entries;
}

async function readRecord(value: unknown, shape: Shape, job: Job): Promise<Source> {
  const entries = entriesOf(value, job.label);
  const keys = new Set([...entries.keys()].flatMap((key) => [key, ...parentsOf(key)]));
  const filter = createFilter(job.settings, (key) => keys.has(key));
  const files: SourceFile[] = [];
  const skipped: Skipped[] = [];
  for (const [path, contents] of entries) {
    const reason = skipReasonOf(path, filter);
    if (reason) skipped.push({ path, reason });
    else files.push({ path, bytes: await toBytes(contents, `"${path}" in ${job.label}`), executable: false });
  }
  const source = toSource(shape, files, skipped, job);
  warnOfGlobs(source, job);
  return source;
}

export async function readGenerated(
  { name, generate, label, form, options }: GeneratedRequest,
  job: Job,
): Promise<Source> {
  job.status = "running its generator";
  const result = await generate();
  const shape = form === "path" && isDirectory(result) && !isStream(result) ? "dir-path" : form;
  checkOptionsApply(options, shape, label);
  if (shape === "dir" || shape === "dir-path") return readRecord(result, shape, job);
  const oneFile = (as: Form, bytes: Uint8Array): Source =>
    toSource(as, [{ path: name, bytes, executable: false }], [], job);
  if (form === "value") {
    const value = checkValue(result, label);
    return { ...oneFile("bytes", Buffer.concat([...value.buffers.values()])), value };
  }
  const source = oneFile(form, await toBytes(result, label));
  // A string is text already, so it is neither read in another charset nor loses a leading mark.
  return form === "text" && typeof result !== "string" ? transcode(source, job) : source;
}
