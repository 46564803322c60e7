// Raw deflate (RFC 1951). Damage traps.
import { buildCode, CODE_SIZE, findCode } from "./huffman";

const LITERAL: u32 = 1 << 13;
const END_OF_BLOCK: u32 = 1 << 14;
const INVALID: u32 = 1 << 15;

const LITERAL_SYMBOLS: u32 = 288;
const DISTANCE_SYMBOLS: u32 = 32;
const HEADER_SYMBOLS: u32 = 19;
const HEADER_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);

const LITERAL_MEANINGS = memory.data(LITERAL_SYMBOLS * 4, 4);
const DISTANCE_MEANINGS = memory.data(DISTANCE_SYMBOLS * 4, 4);
const LITERAL_CODE = memory.data(CODE_SIZE, 4);
const DISTANCE_CODE = memory.data(CODE_SIZE, 4);
const LENGTHS = memory.data(LITERAL_SYMBOLS + DISTANCE_SYMBOLS);

/** Addresses in the input count bits. */
let inputBit: usize = 0;
let inputEndBit: usize = 0;
let outputStart: usize = 0;
let outputAt: usize = 0;
let outputEnd: usize = 0;

/** Symbols that stand for consecutive ranges, which widen by one extra bit every `step` symbols. */
function fillRanges(meanings: usize, count: u32, base: u32, step: u32): void {
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const extra = max<u32>(symbol / step, 1) - 1;
    store<u32>(meanings + (symbol << 2), (base << 16) | (extra << 8));
    base += 1 << extra;
  }
}

function fillMeanings(): void {
  for (let byte: u32 = 0; byte < 256; byte++) store<u32>(LITERAL_MEANINGS + (byte << 2), (byte << 16) | LITERAL);
  store<u32>(LITERAL_MEANINGS + 256 * 4, END_OF_BLOCK);
  fillRanges(LITERAL_MEANINGS + 257 * 4, 28, 3, 4);
  store<u32>(LITERAL_MEANINGS + 285 * 4, 258 << 16);
  store<u32>(LITERAL_MEANINGS + 286 * 4, INVALID);
  store<u32>(LITERAL_MEANINGS + 287 * 4, INVALID);
  fillRanges(DISTANCE_MEANINGS, 30, 1, 2);
  store<u32>(DISTANCE_MEANINGS + 30 * 4, INVALID);
  store<u32>(DISTANCE_MEANINGS + 31 * 4, INVALID);
}

/** At least 57 bits, and a match takes 48 at most. */
function bitsAt(bit: usize): u64 {
  return load<u64>(bit >> 3) >> (bit & 7);
}

function take(count: u32): u32 {
  if (inputBit + count > inputEndBit) unreachable();
  const value = u32(bitsAt(inputBit)) & ((1 << count) - 1);
  inputBit += count;
  return value;
}

function copyStored(): void {
  take(u32(-inputBit & 7));
  const length = take(16);
  if (length + take(16) !== 0xffff || outputAt + length > outputEnd || inputBit + length * 8 > inputEndBit) {
    unreachable();
  }
  memory.copy(outputAt, inputBit >> 3, length);
  inputBit += length * 8;
  outputAt += length;
}

function setFixedLengths(): void {
  memory.fill(LENGTHS, 8, LITERAL_SYMBOLS);
  memory.fill(LENGTHS + 144, 9, 112);
  memory.fill(LENGTHS + 256, 7, 24);
  memory.fill(LENGTHS + LITERAL_SYMBOLS, 5, DISTANCE_SYMBOLS);
}

function readLengths(count: u32): void {
  memory.fill(LENGTHS, 0, HEADER_SYMBOLS);
  const given = take(4) + 4;
  for (let i: u32 = 0; i < given; i++) store<u8>(LENGTHS + load<u8>(HEADER_ORDER + i), take(3));
  // The header's symbols mean themselves, as literals do.
  buildCode(LITERAL_CODE, LENGTHS, HEADER_SYMBOLS, LITERAL_MEANINGS);
  for (let at: u32 = 0; at < count; ) {
    const entry = findCode(LITERAL_CODE, u32(bitsAt(inputBit)));
    take(entry & 15);
    const symbol = entry >> 16;
    const repeats = symbol < 16 ? 1 : symbol === 16 ? take(2) + 3 : symbol === 17 ? take(3) + 3 : take(7) + 11;
    if (at + repeats > count || (symbol === 16 && !at)) unreachable();
    memory.fill(LENGTHS + at, symbol < 16 ? u8(symbol) : symbol === 16 ? load<u8>(LENGTHS + at - 1) : 0, repeats);
    at += repeats;
  }
}

/** How many bits an entry's code and its extra bits take. */
function widthOf(entry: u32): u32 {
  return (entry & 15) + ((entry >> 8) & 15);
}

/** The length or distance that `bits` spell, given the entry for their code. */
function rangeValue(entry: u32, bits: u32): u32 {
  return (entry >> 16) + ((bits >> (entry & 15)) & ((1 << ((entry >> 8) & 15)) - 1));
}

/** Decodes literals and matches to the end of the deflate block. */
function decodeSymbols(): void {
  let bit = inputBit;
  let at = outputAt;
  while (bit <= inputEndBit && at <= outputEnd) {
    let bits = inline.always(bitsAt(bit));
    let entry = inline.always(findCode(LITERAL_CODE, u32(bits)));
    if (entry & LITERAL) {
      store<u8>(at++, entry >> 16);
      bit += entry & 15;
      continue;
    }
    if (entry & (END_OF_BLOCK | INVALID)) {
      if (entry & INVALID) break;
      inputBit = bit + (entry & 15);
      outputAt = at;
      return;
    }
    const end = at + inline.always(rangeValue(entry, u32(bits)));
    const lengthWidth = inline.always(widthOf(entry));
    bits >>= lengthWidth;
    entry = inline.always(findCode(DISTANCE_CODE, u32(bits)));
    bit += lengthWidth + inline.always(widthOf(entry));
    const distance = inline.always(rangeValue(entry, u32(bits)));
    if (entry & INVALID || distance > u32(at - outputStart)) break;
    if (distance >= 8) {
      do store<u64>(at, load<u64>(at - distance));
      while ((at += 8) < end);
    } else {
      do store<u8>(at, load<u8>(at - distance));
      while (++at < end);
    }
    at = end;
  }
  unreachable();
}

/** Fills the output exactly. The output follows the input, and 512 bytes after it may be overwritten. */
export function inflate(input: usize, output: usize, end: usize): void {
  fillMeanings();
  inputBit = input << 3;
  inputEndBit = output << 3;
  outputStart = outputAt = output;
  outputEnd = end;
  for (let isLast: u32 = 0; !isLast; ) {
    isLast = take(1);
    const type = take(2);
    if (type > 2) unreachable();
    if (!type) {
      copyStored();
      continue;
    }
    const isFixed = type === 1;
    const literalCount = isFixed ? LITERAL_SYMBOLS : take(5) + 257;
    const distanceCount = isFixed ? DISTANCE_SYMBOLS : take(5) + 1;
    if (isFixed) setFixedLengths();
    else readLengths(literalCount + distanceCount);
    buildCode(LITERAL_CODE, LENGTHS, literalCount, LITERAL_MEANINGS);
    buildCode(DISTANCE_CODE, LENGTHS + literalCount, distanceCount, DISTANCE_MEANINGS);
    decodeSymbols();
  }
  if (outputAt !== end || inputBit > inputEndBit) unreachable();
}
