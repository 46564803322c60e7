// Writes the smallest DLL that Wine loads: no code, and one export that another DLL's function stands in for.
// The offsets are those of Microsoft's PE format, for 64 bits.

const HEADERS_SIZE = 0x200;
const SECTION_SIZE = 0x200;
const PAGE = 0x1000;

/** @param fields Each is an offset, a width in bytes and a number; or an offset and a text. */
function block(size, fields) {
  const bytes = Buffer.alloc(size);
  for (const [offset, widthOrText, value] of fields) {
    if (typeof widthOrText === "string") bytes.write(widthOrText, offset, "latin1");
    else bytes.writeUIntLE(value, offset, widthOrText);
  }
  return bytes;
}

function headers() {
  const [file, optional, section] = [0x44, 0x58, 0x148];
  return block(HEADERS_SIZE, [
    [0, "MZ"],
    [0x3c, 4, 0x40],
    [0x40, "PE"],
    [file, 2, 0x8664], // x64
    [file + 2, 2, 1], // sections
    [file + 16, 2, section - optional],
    [file + 18, 2, 0x2022], // a DLL that takes large addresses
    [optional, 2, 0x20b], // PE32+
    [optional + 24, 6, 0x1_8000_0000], // where it would like to be loaded
    [optional + 32, 4, PAGE], // alignment in memory
    [optional + 36, 4, SECTION_SIZE], // alignment in the file
    [optional + 40, 2, 6], // the version of Windows
    [optional + 48, 2, 6], // and of its subsystem
    [optional + 56, 4, 2 * PAGE], // size in memory
    [optional + 60, 4, HEADERS_SIZE],
    [optional + 68, 2, 3], // the console subsystem
    [optional + 70, 2, 0x160], // it may be moved, and runs no data
    [optional + 108, 4, 16], // data directories, of which the first is the exports
    [optional + 112, 4, PAGE],
    [optional + 116, 4, SECTION_SIZE],
    [section, ".edata"],
    [section + 8, 4, SECTION_SIZE],
    [section + 12, 4, PAGE],
    [section + 16, 4, SECTION_SIZE],
    [section + 20, 4, HEADERS_SIZE],
    [section + 36, 4, 0x4000_0040], // readable data
  ]);
}

/** @param target Such as `advapi32.SystemFunction036`. */
export function forwardingDll(dllName, exportName, target) {
  const at = { addresses: 0x28, names: 0x2c, ordinals: 0x30, dllName: 0x40, exportName: 0x80, target: 0xc0 };
  const exports = block(SECTION_SIZE, [
    [12, 4, PAGE + at.dllName],
    [16, 4, 1], // the first ordinal
    [20, 4, 1], // functions
    [24, 4, 1], // names
    [28, 4, PAGE + at.addresses],
    [32, 4, PAGE + at.names],
    [36, 4, PAGE + at.ordinals],
    // An address inside the exports is read as the name of another function.
    [at.addresses, 4, PAGE + at.target],
    [at.names, 4, PAGE + at.exportName],
    [at.dllName, dllName],
    [at.exportName, exportName],
    [at.target, target],
  ]);
  return Buffer.concat([headers(), exports]);
}
