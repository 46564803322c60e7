import { constants } from "node:buffer";
import { isUint8Array } from "node:util/types";
import { BakedError } from "@baked/runtime/error";
import type { Encoding } from "@baked/runtime/format";
import { ENCODINGS, SCHEMES } from "../encodings.ts";

const MAX_CHUNK = Math.floor(constants.MAX_STRING_LENGTH / 4) - 4;

/**
 * Turns a stream of bytes into the body of a string literal, in constant memory. The result is ASCII, the
 * same however the input is cut, and valid between any quotes and inside `<script>`.
 */
export class StringEncoder {
  readonly encoding: Encoding;
  #pending: Buffer = Buffer.alloc(0);

  constructor(encoding: Encoding = "escape") {
    if (!ENCODINGS.includes(encoding)) {
      throw new BakedError("EOPTION", `Unknown encoding "${encoding}". Use one of: ${ENCODINGS.join(", ")}.`);
    }
    this.encoding = encoding;
  }

  /** The text for `chunk`. Up to three bytes may wait for the next call. */
  write(chunk: Uint8Array): string {
    if (!isUint8Array(chunk)) {
      throw new BakedError(
        "EINVAL",
        "StringEncoder.write() takes a Uint8Array. For text, pass new TextEncoder().encode(text).",
      );
    }
    if (chunk.length > MAX_CHUNK) {
      throw new BakedError(
        "ELIMIT",
        `A chunk of ${chunk.length} bytes may not fit in a string. Write ${MAX_CHUNK} or fewer at a time.`,
      );
    }
    const scheme = SCHEMES[this.encoding];
    const bytes = this.#pending.length
      ? Buffer.concat([this.#pending, chunk])
      : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    const ready = bytes.length - scheme.undecided(bytes);
    // Copied, because the caller may reuse its chunk.
    this.#pending = Buffer.from(bytes.subarray(ready));
    return scheme.encode(bytes.subarray(0, ready));
  }

  /** The text for the bytes still waiting. The encoder can then start a new literal. */
  end(): string {
    const text = SCHEMES[this.encoding].encode(this.#pending);
    this.#pending = Buffer.alloc(0);
    return text;
  }

  /** The same, as a stream. */
  static stream(encoding?: Encoding): TransformStream<Uint8Array, string> {
    const encoder = new StringEncoder(encoding);
    const send = (text: string, controller: TransformStreamDefaultController<string>): void => {
      if (text) controller.enqueue(text);
    };
    return new TransformStream({
      transform: (chunk, controller) => send(encoder.write(chunk), controller),
      flush: (controller) => send(encoder.end(), controller),
    });
  }
}
