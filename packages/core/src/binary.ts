// What a native binary's own header says of where it runs.

const ELF_MACHINES: Record<number, string> = {
  3: "ia32",
  21: "ppc64",
  22: "s390x",
  40: "arm",
  62: "x64",
  183: "arm64",
  243: "riscv64",
};
const MACH_MACHINES: Record<number, string> = { 16777223: "x64", 16777228: "arm64" };
const PE_MACHINES: Record<number, string> = { 332: "ia32", 34404: "x64", 43620: "arm64" };

export interface BinaryTarget {
  /** As Node names it, such as `linux-x64`. The first 4 KB are enough to tell. */
  platform: string;
  /** For Linux, unless it is linked statically. */
  libc?: "glibc" | "musl";
}

/** By the name of the library that it asks for. */
function libcOf(bytes: Buffer): BinaryTarget["libc"] {
  if (bytes.includes("\0libc.so.6\0")) return "glibc";
  if (bytes.includes("\0libc.musl-") || bytes.includes("\0libc.so\0")) return "musl";
}

export function targetOf(contents: Uint8Array): BinaryTarget | undefined {
  const bytes = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
  if (bytes.length < 64) return;
  const magic = bytes.readUInt32BE(0);
  const on = (system: string, machine = "unknown"): BinaryTarget => ({ platform: `${system}-${machine}` });
  if (magic === 0x7f454c46) {
    const machine = ELF_MACHINES[bytes[5] === 2 ? bytes.readUInt16BE(18) : bytes.readUInt16LE(18)];
    return bytes[7] === 9 ? on("freebsd", machine) : { ...on("linux", machine), libc: libcOf(bytes) };
  }
  if (magic === 0xcffaedfe) return on("darwin", MACH_MACHINES[bytes.readUInt32LE(4)]);
  if (magic === 0xcafebabe) return on("darwin", "universal");
  const peHeader = bytes.readUInt32LE(0x3c);
  if (magic >>> 16 === 0x4d5a && peHeader < bytes.length - 6)
    return on("win32", PE_MACHINES[bytes.readUInt16LE(peHeader + 4)]);
}
