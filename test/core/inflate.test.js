import { constants, crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { inflate as inflateInJavaScript } from "@baked/runtime/inflate";
import { createWasmInflater } from "@baked/runtime/wasm/inflater";
import { describe, expect, test } from "vitest";
import { fc } from "../support/baked.js";
import { data, farMatches, run, skewed } from "../support/compressible.js";
import { noise, prose } from "../support/samples.js";

const STRATEGIES = ["Z_DEFAULT_STRATEGY", "Z_FILTERED", "Z_HUFFMAN_ONLY", "Z_RLE", "Z_FIXED"].map(
  (name) => constants[name],
);

const settings = fc.record({
  level: fc.nat(9),
  strategy: fc.constantFrom(...STRATEGIES),
  memLevel: fc.integer({ min: 1, max: 9 }),
});

const wasm = createWasmInflater();

describe.each([
  ["JavaScript", inflateInJavaScript],
  ["WebAssembly", wasm.inflate],
])("%s", (_, inflate) => {
  function inflated(input, size) {
    const output = new Uint8Array(size);
    inflate(input, output);
    return output;
  }

  test("every level, strategy and block type", () => {
    const bytes = Buffer.concat([
      prose(40_000),
      skewed(60_000, ""),
      farMatches(32_000, ""),
      run(70_000),
      noise(70_000, "x"),
    ]);
    const firstBlockTypes = new Set();
    for (let level = 0; level <= 9; level++) {
      for (const strategy of STRATEGIES) {
        const input = deflateRawSync(bytes, { level, strategy, memLevel: 9 });
        firstBlockTypes.add((input[0] >> 1) & 3);
        expect(bytes.equals(inflated(input, bytes.length)), `level ${level}, strategy ${strategy}`).toBe(true);
      }
    }
    expect(firstBlockTypes).toEqual(new Set([0, 1, 2]));
  });

  test("any data, with flushes in between", () => {
    const flush = fc.constantFrom(constants.Z_SYNC_FLUSH, constants.Z_FULL_FLUSH);
    fc.assert(
      fc.property(data(33_000), data(300), settings, flush, (first, last, options, finishFlush) => {
        const input = Buffer.concat([
          deflateRawSync(first, { ...options, finishFlush }),
          deflateRawSync(last, options),
        ]);
        return Buffer.concat([first, last]).equals(inflated(input, first.length + last.length));
      }),
      { numRuns: 200 },
    );
  });

  test("cut input, or the wrong size, throws", () => {
    fc.assert(
      fc.property(data(200), settings, (bytes, options) => {
        const input = deflateRawSync(bytes, options);
        for (let length = 0; length < input.length; length++)
          expect(() => inflated(input.subarray(0, length), bytes.length)).toThrow(/was changed/);
        for (const size of [bytes.length + 1, bytes.length - 1].filter((n) => n >= 0))
          expect(() => inflated(input, size)).toThrow(/was changed/);
      }),
      { numRuns: 40 },
    );
  });

  test("on damaged input it throws where zlib does, and agrees with zlib elsewhere", () => {
    const outcome = (work) => {
      try {
        return Buffer.from(work()).toString("hex");
      } catch {
        return "throws";
      }
    };
    fc.assert(
      fc.property(data(300), settings, fc.nat(), fc.nat(7), (bytes, options, place, bit) => {
        const input = deflateRawSync(bytes, options);
        input[place % input.length] ^= 1 << bit;
        const expected = outcome(() => inflateRawSync(input));
        expect(outcome(() => inflated(input, expected === "throws" ? bytes.length : expected.length / 2))).toBe(
          expected,
        );
      }),
      { numRuns: 4000 },
    );
  });

  test("a whole block that did not shrink, and one that is all one byte", () => {
    for (const bytes of [noise(1 << 20), run(1 << 20)])
      expect(bytes.equals(inflated(deflateRawSync(bytes), bytes.length))).toBe(true);
  });

  test("bytes that were never deflate throw, and leave the inflater sound", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 400, size: "max" }), (input) => {
        expect(() => inflated(input, 200_000)).toThrow(expect.objectContaining({ code: "EDAMAGED" }));
      }),
      { numRuns: 2000 },
    );
    expect(prose(5000).equals(inflated(deflateRawSync(prose(5000)), 5000))).toBe(true);
  });
});

test("the WebAssembly checksum is zlib's", () => {
  fc.assert(fc.property(data(300), (bytes) => wasm.crc32(bytes) === crc32(bytes)));
});
