const TABLE_COUNT: u32 = 4;

/** Table n gives the effect of a byte that has n more bytes after it, so that four are summed at once. */
const TABLES = memory.data(TABLE_COUNT * 256 * 4, 4);

function effect(table: u32, byte: u32): u32 {
  return load<u32>(TABLES + (table << 10) + ((byte & 255) << 2));
}

function fillTables(): void {
  for (let index: u32 = 0; index < TABLE_COUNT * 256; index++) {
    let entry = index < 256 ? index : load<u32>(TABLES + ((index - 256) << 2));
    for (let bit = 0; bit < 8; bit++) entry = (entry >> 1) ^ (-(entry & 1) & 0xedb88320);
    store<u32>(TABLES + (index << 2), entry);
  }
}

export function crc32(at: usize, end: usize): u32 {
  if (!effect(0, 1)) fillTables();
  let sum: u32 = ~0;
  for (; at + 4 <= end; at += 4) {
    sum ^= load<u32>(at);
    sum =
      inline.always(effect(3, sum)) ^
      inline.always(effect(2, sum >> 8)) ^
      inline.always(effect(1, sum >> 16)) ^
      inline.always(effect(0, sum >> 24));
  }
  for (; at < end; at++) sum = effect(0, sum ^ load<u8>(at)) ^ (sum >> 8);
  return ~sum;
}
