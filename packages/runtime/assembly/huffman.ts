// A Huffman code is laid out in memory as three arrays of entries or counts.
// An entry is `value << 16 | flags | extra bits << 8 | code length`.

/** Codes up to this length are found in one step. Longer ones are rare, and a wider table would miss the cache. */
const QUICK_BITS: u32 = 11;
const LONGEST_CODE: u32 = 15;
const MOST_SYMBOLS: u32 = 288;

/** The first array is indexed by the next bits of input, and holds 0 where no short code fits. */
const QUICK_MASK: u32 = (1 << QUICK_BITS) - 1;
/** The second holds how many codes there are of each length. */
const COUNTS: u32 = 4 << QUICK_BITS;
/** The third holds every entry, in the order of their codes. */
const SORTED: u32 = COUNTS + 4 * (LONGEST_CODE + 1);

export const CODE_SIZE: i32 = SORTED + 4 * MOST_SYMBOLS;

/**
 * @param lengths A byte for each symbol.
 * @param meanings An entry for each symbol, without its code length.
 */
export function buildCode(code: usize, lengths: usize, count: u32, meanings: usize): void {
  let sorted = code;
  let reversedCode: u32 = 0;
  let free = 1;
  let longest: u32 = 0;
  store<u32>(code, 0);
  for (let length: u32 = 1; length <= LONGEST_CODE; length++) {
    const half: u32 = 1 << (length - 1);
    // Shorter codes hold whatever the next bit is, so the table so far is repeated.
    if (length <= QUICK_BITS) memory.copy(code + (half << 2), code, half << 2);
    let found = 0;
    for (let symbol: u32 = 0; symbol < count; symbol++) {
      if (load<u8>(lengths + symbol) !== length) continue;
      const entry = load<u32>(meanings + (symbol << 2)) | length;
      store<u32>(sorted, entry, SORTED);
      sorted += 4;
      found++;
      longest = length;
      if (length <= QUICK_BITS) store<u32>(code + (reversedCode << 2), entry);
      // Codes arrive highest bit first, so adding one carries downwards.
      let carry = half;
      for (; reversedCode & carry; carry >>= 1) reversedCode ^= carry;
      reversedCode |= carry;
    }
    store<u32>(code + (length << 2), found, COUNTS);
    free = free * 2 - found;
    if (free < 0) unreachable();
  }
  // Only an empty or one-code set may leave codes unused.
  if (free && longest > 1) unreachable();
}

function findLongCode(code: usize, bits: u32): u32 {
  let sorted = code;
  // How far the bits so far are past the first code of this length.
  let rank: u32 = 0;
  for (let length: u32 = 1; length <= LONGEST_CODE; length++, bits >>= 1) {
    const count = load<u32>(code + (length << 2), COUNTS);
    rank = (rank << 1) | (bits & 1);
    if (rank < count) return load<u32>(sorted + (rank << 2), SORTED);
    rank -= count;
    sorted += count << 2;
  }
  return unreachable();
}

/** The entry for the code that `bits` start with. */
export function findCode(code: usize, bits: u32): u32 {
  const entry = load<u32>(code + ((bits & QUICK_MASK) << 2));
  return entry ? entry : findLongCode(code, bits);
}
