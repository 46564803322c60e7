import { runInNewContext } from "node:vm";
import { StringEncoder } from "unplugin-baked/core";
import { decode } from "unplugin-baked/runtime";
import { describe, expect, test } from "vitest";
import { fc, hex } from "../support/baked.js";
import { ALL_PAIRS, BAIT, ENCODINGS } from "../support/samples.js";

function encode(encoding, ...chunks) {
  const encoder = new StringEncoder(encoding);
  return chunks.map((chunk) => encoder.write(chunk)).join("") + encoder.end();
}

test.for([
  ["escape", "a b~", "a b~"],
  ["escape", "\0\b\t\n\v\f\r\"'`\\", "\\0\\b\\t\\n\\v\\f\\r\\\"\\'\\`\\\\"],
  ["escape", "\x000\0\x7f\xff<$", "\\x000\\0\\x7f\\xff\\x3c\\x24"],
  ["base64", "\xfb\xff", "+/8="],
  ["base85", "\0\0\0\x54\0", "!!!!~!!"],
])("%s spells %j", ([encoding, bytes, text]) => {
  expect(encode(encoding, Buffer.from(bytes, "latin1"))).toBe(text);
});

describe.each(ENCODINGS)("%s", (encoding) => {
  function expectRoundTrip(bytes, text) {
    expect(text).toMatch(/^[ -#%-;=-~]*$/);
    for (const quote of "\"'`")
      expect(hex(decode(runInNewContext(`"use strict"; ${quote}${text}${quote}`), encoding))).toBe(hex(bytes));
  }

  test("all byte pairs, and text that means something to other tools", () => {
    for (const bytes of [ALL_PAIRS, Buffer.from(BAIT.join("")), Buffer.alloc(7, 255)])
      expectRoundTrip(bytes, encode(encoding, bytes));
  });

  test("any bytes, cut anywhere", () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 48, 57, 255));
    fc.assert(
      fc.property(fc.array(fc.array(byte, { maxLength: 6 }).map((bytes) => Uint8Array.from(bytes))), (chunks) => {
        const whole = Buffer.concat(chunks);
        expect(encode(encoding, ...chunks)).toBe(encode(encoding, whole));
        expectRoundTrip(whole, encode(encoding, whole));
      }),
    );
  });

  test("a caller may reuse its chunk, and the encoder after end()", () => {
    const encoder = new StringEncoder(encoding);
    const chunk = Uint8Array.of(1, 0);
    const first = encoder.write(chunk);
    chunk.fill(9);
    expect(first + encoder.end()).toBe(encode(encoding, Uint8Array.of(1, 0)));
    expect(encoder.write(chunk) + encoder.end()).toBe(encode(encoding, chunk));
  });

  test("as a stream", async () => {
    let text = "";
    for await (const part of ReadableStream.from([Uint8Array.of(1, 0), Uint8Array.of(48, 2, 0)]).pipeThrough(
      StringEncoder.stream(encoding),
    ))
      text += part;
    expect(text).toBe(encode(encoding, Uint8Array.of(1, 0, 48, 2, 0)));
  });

  test("decode refuses foreign text", () => {
    expect(() => decode("ab€d", encoding)).toThrow(`not valid ${encoding}: the character at 2`);
  });
});

test("bad input gets an error", () => {
  expect(() => new StringEncoder("hex")).toThrow(/"hex".*base64, base85, escape/);
  expect(() => new StringEncoder().write("text")).toThrow(/takes a Uint8Array/);
  expect(() => new StringEncoder().write(new Uint8Array(2e8))).toThrow(/may not fit in a string/);
  expect(() => decode("abcde", "base64")).toThrow(/cut short/);
  expect(() => decode("", "hex")).toThrow(/Unknown encoding/);
});
