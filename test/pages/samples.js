// Small media files, made here so that each has a size or a length to tell it by.
import { crc32, deflateSync } from "node:zlib";

const uint32 = (value) => Buffer.from(new Uint32Array([value]).buffer);

/** An opaque square of one colour. */
export function png(side, [red, green, blue] = [255, 0, 0]) {
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([uint32(data.length).reverse(), body, uint32(crc32(body)).reverse()]);
  };
  const header = Buffer.concat([uint32(side).reverse(), uint32(side).reverse(), Buffer.from([8, 2, 0, 0, 0])]);
  const row = [0, ...Array(side).fill([red, green, blue]).flat()];
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(Buffer.from(Array(side).fill(row).flat()))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** A tone, at 8,000 samples a second. */
export function wav(seconds) {
  const samples = Buffer.from(Array.from({ length: 8000 * seconds }, (_, i) => 128 + 100 * Math.sin(i / 3)));
  const format = Buffer.from("1000000001000100401f0000401f000001000800", "hex");
  const body = Buffer.concat([Buffer.from("WAVEfmt "), format, Buffer.from("data"), uint32(samples.length), samples]);
  return Buffer.concat([Buffer.from("RIFF"), uint32(body.length), body]);
}

/** Exports `add`. */
export const ADD_WASM = Buffer.from(
  "0061736d0100000001070160027f7f017f030201000707010361646400000a09010700200020016a0b",
  "hex",
);
