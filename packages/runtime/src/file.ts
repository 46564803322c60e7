import { readSpan, type Span, spans, unpack } from "./blocks.ts";
import { type Block, type Bytes, type Codec, EXECUTABLE, type FileTable, STORAGE, type Storage } from "./format.ts";
import type { BakedFile } from "./index.ts";
import { decodeText, decodeUtf8 } from "./text.ts";

function toBase64(bytes: Bytes): string {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const codes = new Uint8Array(Math.ceil(bytes.length / 3) * 4).fill(61);
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    const pair = (bytes[bit >>> 3] << 8) | bytes[(bit >>> 3) + 1];
    codes[bit / 6] = alphabet.charCodeAt((pair >> (10 - (bit & 7))) & 63);
  }
  return decodeUtf8(codes);
}

function spansOf(file: StoredFile, start = 0, end: number = file.size): Span[] {
  const { blocks, offset } = file[STORAGE];
  const place = (index: number): number => {
    const whole = Math.trunc(index) || 0;
    return offset + (whole < 0 ? Math.max(file.size + whole, 0) : Math.min(whole, file.size));
  };
  return spans(blocks, place(start), place(end));
}

function readSpans(file: StoredFile, parts: Span[]): Bytes {
  const bytes = new Uint8Array(parts.reduce((total, [, start, end]) => total + end - start, 0));
  let at = 0;
  for (const span of parts)
    readSpan(bytes.subarray(at, (at += span[2] - span[1])), span, file[STORAGE].codec?.decompress);
  return bytes;
}

export interface StoredFile extends BakedFile {
  readonly [STORAGE]: Storage;
}

class LazyFile implements BakedFile {
  declare readonly path: string;
  declare readonly name: string;
  declare readonly size: number;
  declare readonly type: string;
  declare readonly hash: string;
  declare readonly executable: boolean;
  declare readonly [STORAGE]: Storage;

  bytes(start?: number, end?: number): Bytes {
    return readSpans(this, spansOf(this, start, end));
  }

  text(charset?: string): string {
    return decodeText(this.bytes(), this.path, charset);
  }

  json<T>(charset?: string): T {
    const { path } = this;
    const text = this.text(charset);
    try {
      return JSON.parse(text);
    } catch (cause) {
      const message = `Cannot read "${path}" as JSON: ${(cause as Error).message}`;
      throw Object.assign(new SyntaxError(message, { cause }), { path });
    }
  }

  blob(): Blob {
    return new Blob([this.bytes()], { type: this.type });
  }

  dataURL(): string {
    return `data:${this.type};base64,${toBase64(this.bytes())}`;
  }

  stream(start?: number, end?: number): ReadableStream<Bytes> {
    const parts = spansOf(this, start, end);
    return new ReadableStream(
      {
        pull: (controller) =>
          parts.length ? controller.enqueue(readSpans(this, parts.splice(0, 1))) : controller.close(),
      },
      { highWaterMark: 0 },
    );
  }

  async load(): Promise<Bytes> {
    const { codec } = this[STORAGE];
    const bytes = new Uint8Array(this.size);
    let at = 0;
    for (const span of spansOf(this)) {
      const [[size, read, compressed], start, end] = span;
      const output = bytes.subarray(at, (at += end - start));
      // A block that is shared with other files is small, and goes through the cache.
      if (compressed && output.length === size) await (codec as Codec).decompressAsync(read(), output);
      else readSpan(output, span, codec?.decompress);
    }
    return bytes;
  }
}

/** The same file, seen from a subdirectory. Properties are copied as they are defined, so a hash on demand stays so. */
export const renamed = (file: StoredFile, path: string): StoredFile =>
  Object.assign(Object.defineProperties(new LazyFile(), Object.getOwnPropertyDescriptors(file)), { path });

/** @param missingHash Defines the hash of a file that has none in the table. */
export function readFileTable(
  table: Block[],
  blocks: Block[],
  codec?: Codec,
  missingHash?: PropertyDescriptor,
): StoredFile[] {
  const [paths, sizes, gaps, types, hashes, flags, crcs]: FileTable = JSON.parse(
    decodeUtf8(unpack(table, codec?.decompress)),
  );
  let end = 0;
  return paths.map((path, i) => {
    const offset = end + gaps[i];
    end = offset + sizes[i];
    const file = Object.assign(new LazyFile(), {
      path,
      name: path.slice(path.lastIndexOf("/") + 1),
      size: sizes[i],
      type: types[i],
      executable: !!(flags[i] & EXECUTABLE),
      [STORAGE]: { blocks, codec, offset, flags: flags[i], crc: crcs[i] },
    });
    return missingHash && !hashes[i]
      ? Object.defineProperty(file, "hash", missingHash)
      : Object.assign(file, { hash: hashes[i] });
  });
}

/** Getters keep even the table undecoded until it is asked about. */
export function bakedFile(table: Block[], blocks: Block[], codec?: Codec): BakedFile {
  const file = new LazyFile();
  let facts: StoredFile | undefined;
  for (const key of ["path", "name", "size", "type", "hash", "executable", STORAGE] as const) {
    Object.defineProperty(file, key, {
      enumerable: true,
      get: () => (facts ??= readFileTable(table, blocks, codec)[0])[key],
    });
  }
  return file;
}
