// The headers of native binaries, with nothing behind them.

const ELF_MACHINES = { x64: 62, arm64: 183, avr: 83 };
const MACH_MACHINES = { x64: 16777223, arm64: 16777228 };
const PE_MACHINES = { ia32: 332, x64: 34404, arm64: 43620 };

/** 64-bit, with a segment for all of it, one that names the libraries, and a note. */
export function elf(processor, libraries = [], note = "GNU") {
  const bytes = Buffer.alloc(1024);
  const [dynamic, noteAt, strings] = [256, 512, 768];
  const words = (offset, ...values) => {
    for (const [i, value] of values.entries()) bytes.writeBigUInt64LE(BigInt(value), offset + 8 * i);
  };
  bytes.write("\x7fELF\x02\x01", "latin1");
  bytes.writeUInt16LE(ELF_MACHINES[processor], 18);
  words(32, 64);
  bytes.writeUInt16LE(56, 54);
  bytes.writeUInt16LE(3, 56);
  words(64, 1, 0, 0x4000, 0, bytes.length);
  words(120, 2, dynamic, 0, 0, 128);
  words(176, 4, noteAt, 0, 0, 32);
  words(dynamic, 5, 0x4000 + strings, ...libraries.flatMap((_, i) => [1, 32 * i]));
  for (const [i, name] of libraries.entries()) bytes.write(name, strings + 32 * i);
  bytes.write(note, noteAt + 12);
  return bytes;
}

function mach(processor) {
  const bytes = Buffer.alloc(64);
  bytes.writeUInt32BE(0xcffaedfe);
  bytes.writeUInt32LE(MACH_MACHINES[processor], 4);
  return bytes;
}

function universal(...processors) {
  const bytes = Buffer.alloc(64);
  bytes.writeUInt32BE(0xcafebabe);
  bytes.writeUInt32BE(processors.length, 4);
  for (const [i, processor] of processors.entries()) bytes.writeUInt32BE(MACH_MACHINES[processor], 8 + 20 * i);
  return bytes;
}

export function pe(processor, isDotNet = false) {
  const bytes = Buffer.alloc(512);
  bytes.write("MZ");
  bytes.writeUInt32LE(64, 0x3c);
  bytes.write("PE", 64);
  bytes.writeUInt16LE(PE_MACHINES[processor], 68);
  bytes.writeUInt32LE(isDotNet ? 0x2008 : 0, 64 + 232);
  return bytes;
}

export const BINARIES = {
  "linux-x64": elf("x64", ["libm.so.6", "libc.so.6"]),
  // Some hold the other libc's name as a string, to detect it.
  "linux-x64-musl": Buffer.concat([elf("x64", ["libc.musl-x86_64.so.1"]), Buffer.from("\0libc.so.6\0")]),
  "linux-arm64": elf("arm64", ["libc.so.6"]),
  "linux-arm64-musl": elf("arm64", ["libc.so"]),
  "android-arm64": elf("arm64", ["libc.so"], "Android"),
  "freebsd-x64": elf("x64", ["libc.so.7"], "FreeBSD"),
  "darwin-x64": mach("x64"),
  "darwin-arm64": mach("arm64"),
  "win32-ia32": pe("ia32"),
  "win32-x64": pe("x64"),
  "win32-arm64": pe("arm64"),
};

export const UNIVERSAL = universal("x64", "arm64");
