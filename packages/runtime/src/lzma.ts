// A raw LZMA stream with the usual properties (lc 3, lp 0, pb 2), no header, and an end marker.
import { damaged } from "./checksum.ts";
import type { Bytes } from "./format.ts";

// Where each model's probabilities start. The first two go by state and position, the next four by state.
const IS_MATCH = 0;
const IS_LONG_REPEAT = 48;
const IS_REPEAT = 96;
const IS_OLDER_REPEAT = 108;
const DISTANCE_SLOT = 144;
const NEAR_DISTANCE = 400;
const ALIGNMENT = 528;
const MATCH_LENGTH = 544;
const REPEAT_LENGTH = 896;
const LITERAL = 1248;
const PROBABILITY_COUNT = 7392;

/** The state sums up the last few packets. From this one on, the last was not a literal. */
const AFTER_MATCH = 7;
const END_MARKER = -1;

// The range decoder's registers, which a typed array holds without boxing them.
const RANGE = 0;
const CODE = 1;
const POSITION = 2;

function shiftIn(coder: Int32Array, input: Bytes): void {
  coder[RANGE] <<= 8;
  coder[CODE] = (coder[CODE] << 8) | input[coder[POSITION]++];
}

/** Fills `output` exactly, or throws. */
export function decompressLzma(input: Bytes, output: Bytes): Bytes {
  const probabilities = new Uint16Array(PROBABILITY_COUNT).fill(1024);
  const coder = new Int32Array(3);
  while (coder[POSITION] < 5) shiftIn(coder, input);
  coder[RANGE] = -1;

  const bit = (model: number): number => {
    const probability = probabilities[model];
    const bound = Math.imul(coder[RANGE] >>> 11, probability);
    const value = +(coder[CODE] >>> 0 >= bound >>> 0);
    if (value) {
      coder[RANGE] -= bound;
      coder[CODE] -= bound;
      probabilities[model] -= probability >> 5;
    } else {
      coder[RANGE] = bound;
      probabilities[model] += (2048 - probability) >> 5;
    }
    if (!(coder[RANGE] >>> 24)) shiftIn(coder, input);
    return value;
  };
  const evenBit = (): number => {
    coder[RANGE] >>>= 1;
    const value = +(coder[CODE] >>> 0 >= coder[RANGE]);
    coder[CODE] -= -value & coder[RANGE];
    if (!(coder[RANGE] >>> 24)) shiftIn(coder, input);
    return value;
  };
  /** A number below `limit`, highest bit first. `node` is a 1 and then the bits that are known. */
  const tree = (model: number, limit: number, node = 1): number => {
    while (node < limit) node = (node << 1) | bit(model + node);
    return node - limit;
  };
  const reversedTree = (model: number, bits: number): number => {
    let value = 0;
    for (let i = 0, node = 1; i < bits; i++) {
      node = (node << 1) | bit(model + node);
      value |= (node & 1) << i;
    }
    return value;
  };
  /** After a match, the byte that would have come next predicts the literal, until a bit differs. */
  const predictedLiteral = (model: number, predicted: number): number => {
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const expected = (predicted >> shift) & 1;
      node = (node << 1) | bit(model + 256 + (expected << 8) + node);
      if ((node & 1) !== expected) break;
    }
    return tree(model, 256, node);
  };
  const readLength = (model: number, phase: number): number => {
    if (!bit(model)) return 2 + tree(model + 8 + phase * 8, 8);
    return bit(model + 1) ? 18 + tree(model + 80, 256) : 10 + tree(model + 40 + phase * 8, 8);
  };
  /** One less than how far back the match starts. */
  const readDistance = (length: number): number => {
    const slot = tree(DISTANCE_SLOT + Math.min(length - 2, 3) * 64, 64);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    let distance = (2 | (slot & 1)) << bits;
    if (slot < 14) return distance + reversedTree(NEAR_DISTANCE + distance - slot, bits);
    for (let shift = bits - 1; shift >= 4; shift--) distance |= evenBit() << shift;
    return distance | reversedTree(ALIGNMENT, 4);
  };

  /** The last four distances, newest first. */
  const recent = new Int32Array(4);
  let written = 0;
  for (let state = 0; written <= output.length && coder[POSITION] <= input.length; ) {
    const phase = written & 3;
    const isAfterMatch = state >= AFTER_MATCH;
    if (!bit(IS_MATCH + state * 4 + phase)) {
      const model = LITERAL + (written && output[written - 1] >> 5) * 768;
      const byte = isAfterMatch ? predictedLiteral(model, output[written - recent[0] - 1]) : tree(model, 256);
      output[written++] = byte;
      state = Math.max(state - (state > 9 ? 6 : 3), 0);
      continue;
    }
    const isRepeat = bit(IS_REPEAT + state);
    let age = isRepeat ? 0 : 3;
    while (age < 3 && bit(IS_OLDER_REPEAT + age * 12 + state)) age++;
    const isShort = !age && !bit(IS_LONG_REPEAT + state * 4 + phase);
    const length = isShort ? 1 : readLength(isRepeat ? REPEAT_LENGTH : MATCH_LENGTH, phase);
    const distance = isRepeat ? recent[age] : readDistance(length);
    if (distance === END_MARKER && written === output.length && coder[POSITION] === input.length) return output;
    if (distance < 0 || distance >= written) break;
    for (; age; age--) recent[age] = recent[age - 1];
    recent[0] = distance;
    state = isAfterMatch ? 10 + isRepeat : isShort ? 9 : 7 + isRepeat;
    for (const end = written + length; written < end; written++) output[written] = output[written - distance - 1];
  }
  return damaged();
}
