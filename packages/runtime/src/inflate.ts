// Raw deflate (RFC 1951), for platforms without a synchronous zlib. It runs once, cold, so it is shaped
// for the JIT: the output size is known, and the hot loop is one small function.
import { damaged } from "./checksum.ts";
import type { Bytes } from "./format.ts";

/** Indexed by the next bits of input. An entry is `symbol << 4 | code length`, or 0 where no code fits. */
type HuffmanTable = Uint16Array;

interface Cursor {
  bit: number;
  written: number;
}

const END_OF_BLOCK = 256;

function huffmanTable(lengths: Uint8Array): HuffmanTable {
  const table = new Uint16Array(1 << Math.max(...lengths));
  let reversedCode = 0;
  let free = 1;
  for (let length = 1, half = 1; half < table.length; length++, half *= 2) {
    // Shorter codes hold whatever the next bit is, so the table so far is repeated.
    table.copyWithin(half, 0, half);
    free *= 2;
    for (let symbol = -1; (symbol = lengths.indexOf(length, symbol + 1)) >= 0; ) {
      if (!free--) damaged();
      table[reversedCode] = (symbol << 4) | length;
      // Codes arrive highest bit first, so adding one carries downwards.
      let carry = half;
      for (; reversedCode & carry; carry >>= 1) reversedCode ^= carry;
      reversedCode |= carry;
    }
  }
  // Only an empty or one-code set may leave codes unused.
  if (free && table.length > 2) damaged();
  return table;
}

/** Decodes literals and matches to the end of the deflate block. Reading past `input` throws a RangeError. */
function decodeSymbols(
  input: DataView,
  output: Bytes,
  cursor: Cursor,
  literals: HuffmanTable,
  distances: HuffmanTable,
): void {
  const literalMask = literals.length - 1;
  const distanceMask = distances.length - 1;
  let { bit, written } = cursor;
  for (;;) {
    let bits = input.getInt32(bit >> 3, true) >> (bit & 7);
    let entry = literals[bits & literalMask];
    let symbol = entry >> 4;
    bit += entry & 15;
    if (!entry || symbol > 285 || written > output.length) damaged();
    if (symbol < END_OF_BLOCK) {
      output[written++] = symbol;
      continue;
    }
    cursor.bit = bit;
    cursor.written = written;
    if (symbol === END_OF_BLOCK) return;

    symbol -= 257;
    let extra = symbol < 8 || symbol > 27 ? 0 : (symbol >> 2) - 1;
    const base = symbol > 27 ? 255 : extra ? (4 | (symbol & 3)) << extra : symbol;
    const end = written + 3 + base + ((bits >> (entry & 15)) & ((1 << extra) - 1));
    bit += extra;

    entry = distances[(input.getInt32(bit >> 3, true) >> (bit & 7)) & distanceMask];
    symbol = entry >> 4;
    bit += entry & 15;
    extra = symbol < 4 ? 0 : (symbol >> 1) - 1;
    bits = (input.getInt32(bit >> 3, true) >> (bit & 7)) & ((1 << extra) - 1);
    bit += extra;
    let from = written - 1 - bits - (extra ? (2 | (symbol & 1)) << extra : symbol);
    if (!entry || symbol > 29 || from < 0) damaged();
    while (written < end) output[written++] = output[from++];
  }
}

/** Fills `output` exactly, or throws. */
export function inflate(source: Bytes, output: Bytes): Bytes {
  // The padding lets the last bits be read 32 at a time.
  const padded = new Uint8Array(source.length + 4);
  padded.set(source);
  const input = new DataView(padded.buffer);
  const cursor: Cursor = { bit: 0, written: 0 };
  const peek = (): number => input.getInt32(cursor.bit >> 3, true) >> (cursor.bit & 7);
  const take = (count: number): number => {
    const value = peek() & ((1 << count) - 1);
    cursor.bit += count;
    return value;
  };

  const copyStored = (): void => {
    take(-cursor.bit & 7);
    const length = take(16);
    if (length + take(16) !== 0xffff) damaged();
    const start = cursor.bit >> 3;
    output.set(source.subarray(start, start + length), cursor.written);
    cursor.bit += length * 8;
    cursor.written += length;
  };

  const readCodeLengths = (count: number): Uint8Array => {
    const order = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
    const headerLengths = new Uint8Array(19);
    for (const symbol of order.slice(0, take(4) + 4)) headerLengths[symbol] = take(3);
    const table = huffmanTable(headerLengths);
    const lengths = new Uint8Array(count);
    for (let at = 0; at < count; ) {
      const entry = table[peek() & (table.length - 1)] || damaged();
      const symbol = entry >> 4;
      cursor.bit += entry & 15;
      if (symbol < 16) lengths[at++] = symbol;
      else if (symbol > 16) at += symbol > 17 ? take(7) + 11 : take(3) + 3;
      else lengths.fill(lengths[at - 1] ?? damaged(), at, (at += take(2) + 3));
      if (at > count) damaged();
    }
    return lengths;
  };

  try {
    for (let isLast = 0; !isLast; ) {
      isLast = take(1);
      const type = take(2);
      if (type > 2) damaged();
      if (type) {
        const isFixed = type < 2;
        const literalCount = isFixed ? 288 : take(5) + 257;
        const lengths = isFixed
          ? new Uint8Array(320).fill(8).fill(9, 144).fill(7, 256).fill(8, 280).fill(5, 288)
          : readCodeLengths(literalCount + take(5) + 1);
        const literals = huffmanTable(lengths.subarray(0, literalCount));
        decodeSymbols(input, output, cursor, literals, huffmanTable(lengths.subarray(literalCount)));
      } else copyStored();
    }
  } catch {
    // A RangeError: the input is cut short, or a stored block overfills the output.
    damaged();
  }
  if (cursor.written !== output.length || cursor.bit > source.length * 8) damaged();
  return output;
}
