import { types } from "node:util";
import { BakedError } from "@baked/runtime/error";
import { parentsOf, toKey } from "@baked/runtime/path";
import { type Baked, bakeFiles } from "./bake-files.ts";
import { PURE } from "./emit.ts";
import { createFilter, type Skipped, skipReasonOf } from "./filter.ts";
import type { Job } from "./job.ts";
import { checkRawLimits, checkStoredLimit } from "./limits.ts";
import type { Form } from "./options.ts";
import type { SourceFile } from "./payload.ts";
import { isRecord, valueToSource } from "./value.ts";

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

/** From key to contents, with every name checked. */
function entriesOf(value: unknown, label: string): Map<string, unknown> {
  if (!types.isMap(value) && !(typeof value === "object" && value && isRecord(value))) {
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

async function bakeRecord(value: unknown, job: Job): Promise<Baked> {
  const filter = createFilter(job.settings);
  const files: SourceFile[] = [];
  const skipped: Skipped[] = [];
  for (const [path, contents] of entriesOf(value, job.label)) {
    const reason = skipReasonOf(path, filter);
    if (reason) skipped.push({ path, reason });
    else files.push({ path, bytes: await toBytes(contents, `"${path}" in ${job.label}`), executable: false });
  }
  return bakeFiles(files, skipped, "dir", job);
}

async function bakeValue(value: unknown, name: string, job: Job): Promise<Baked> {
  const { body, chunks } = valueToSource(value, job.label);
  const baked = await bakeFiles([{ path: name, bytes: Buffer.concat(chunks), executable: false }], [], "bytes", job);
  const { expression, stats } = baked;
  const storedSize = stats.storedSize + body.length;
  checkStoredLimit(job.label, storedSize, job.settings.maxSize);
  const prelude = chunks.length ? `const bytes=${expression.template};\n` : "";
  return {
    ...baked,
    expression: {
      template: `${PURE} (() => {\n${prelude}${body}\n})()`,
      literals: expression.literals,
      helpers: chunks.length ? expression.helpers : [],
    },
    stats: { ...stats, rawSize: stats.rawSize + body.length, storedSize },
  };
}

/** Bakes what a generator returned. */
export async function bakeGenerated(value: unknown, name: string, form: Form | "value", job: Job): Promise<Baked> {
  if (form === "value") return bakeValue(value, name, job);
  if (form === "dir") return bakeRecord(value, job);
  const bytes = await toBytes(value, job.label);
  if (form !== "text" || typeof value !== "string")
    return bakeFiles([{ path: name, bytes, executable: false }], [], form, job);
  // A string is text already. The mark is what gets dropped, so it is neither read in another charset nor changed.
  const marked = Buffer.concat([Buffer.from("\ufeff"), bytes]);
  return bakeFiles([{ path: name, bytes: marked, executable: false }], [], form, {
    ...job,
    settings: { ...job.settings, charset: "utf-8" },
  });
}
