// What a native binary's own header says of where it runs.
import { closeSync, openSync, readSync } from "node:fs";
import { explainFsError } from "./sources/read.ts";

export interface BinaryTarget {
  /** As Node names it, such as `linux-x64`. The first 4 KB nearly always tell. The processor may be `unknown`. */
  platform: string;
  /** For Linux, unless it is linked statically. */
  libc?: "glibc" | "musl";
  /** For `darwin-universal`, the processors that it holds code for. */
  processors?: string[];
}

/** Gives fewer bytes where the file ends. */
type Read = (offset: number, length: number) => Buffer;

const ELF_MACHINES: Record<number, string> = {
  3: "ia32",
  21: "ppc64",
  22: "s390x",
  40: "arm",
  62: "x64",
  183: "arm64",
  243: "riscv64",
  258: "loong64",
};
const MACH_MACHINES: Record<number, string> = { 16777223: "x64", 16777228: "arm64" };
const PE_MACHINES: Record<number, string> = { 332: "ia32", 34404: "x64", 43620: "arm64" };

/** ELF has a byte for the system, but most systems leave it at 0 and add a note with their name. */
const ELF_SYSTEMS: Record<number, string> = { 2: "netbsd", 6: "sunos", 9: "freebsd", 12: "openbsd" };
const SYSTEM_NOTE = /(Android|FreeBSD|NetBSD|OpenBSD|OHOS)\0/;
/** Go writes no note on these, so the path of the loader tells. */
const SYSTEM_LOADERS: [RegExp, string][] = [
  [/^\/system\/bin\/linker/, "android"],
  [/64\/ld\.so\.1$/, "sunos"],
];

const SEGMENT = { load: 1, dynamic: 2, loader: 3, note: 4 };
const DYNAMIC_TAG = { needed: 1, strings: 5 };
const HEADER_SIZE = 64;
const LONGEST_TABLE = 1 << 16;
const LONGEST_NAME = 256;

/** Java's classes start as universal binaries do, and have their version, 45 or more, in place of this count. */
const MOST_SLICES = 20;
const MACH_COMMAND = { oldIos: 0x25, buildVersion: 0x32 };
const MACOS = 1;

interface Elf {
  machine: number;
  notes: string;
  loader: string;
  libraries: string[];
}

function readElf(header: Buffer, read: Read): Elf {
  const [word, isBigEndian] = [header[4] === 2 ? 8 : 4, header[5] === 2];
  function numberAt(bytes: Buffer, offset: number, size = word): number {
    const field = [...bytes.subarray(offset, offset + size)];
    return (isBigEndian ? field : field.reverse()).reduce((value, byte) => value * 256 + byte, 0);
  }
  function rowsOf(offset: number, length: number, size: number): Buffer[] {
    const table = read(offset, Math.min(length, LONGEST_TABLE));
    return Array.from({ length: size && table.length / size }, (_, i) => table.subarray(i * size, (i + 1) * size));
  }
  const stringAt = (offset: number): string => read(offset, LONGEST_NAME).toString("latin1").split("\0")[0];

  const [rowSize, rowCount] = [30, 32].map((offset) => numberAt(header, offset + 3 * word, 2));
  const segments = rowsOf(numberAt(header, 24 + word), rowSize * rowCount, rowSize).map((row) => ({
    type: numberAt(row, 0, 4),
    offset: numberAt(row, word),
    address: numberAt(row, 2 * word),
    size: numberAt(row, 4 * word),
  }));
  const ofType = (wanted: number): typeof segments => segments.filter(({ type }) => type === wanted);
  const dynamic = ofType(SEGMENT.dynamic).flatMap(({ offset, size }) => rowsOf(offset, size, 2 * word));
  const valuesOf = (tag: number): number[] =>
    dynamic.filter((row) => numberAt(row, 0) === tag).map((row) => numberAt(row, word));
  const [strings] = valuesOf(DYNAMIC_TAG.strings);
  const holder = ofType(SEGMENT.load).find(({ address, size }) => strings >= address && strings < address + size);
  return {
    machine: numberAt(header, 18, 2),
    notes: ofType(SEGMENT.note)
      .map(({ offset, size }) => read(offset, Math.min(size, LONGEST_TABLE)).toString("latin1"))
      .join(),
    loader: ofType(SEGMENT.loader).map(({ offset }) => stringAt(offset))[0] ?? "",
    libraries: holder
      ? valuesOf(DYNAMIC_TAG.needed).map((name) => stringAt(strings - holder.address + holder.offset + name))
      : [],
  };
}

/** By the names of the loader and the libraries that it asks for. */
function libcOf({ loader, libraries }: Elf): BinaryTarget["libc"] {
  const names = [loader, ...libraries];
  if (names.some((name) => /^libc\.so\.6$|\bld-linux/.test(name))) return "glibc";
  if (names.some((name) => /^libc\.so$|^libc\.musl-|\bld-musl-/.test(name))) return "musl";
}

function targetOfElf(header: Buffer, read: Read): BinaryTarget {
  const elf = readElf(header, read);
  const system =
    ELF_SYSTEMS[header[7]] ??
    SYSTEM_NOTE.exec(elf.notes)?.[1].replace("OHOS", "openharmony").toLowerCase() ??
    SYSTEM_LOADERS.find(([path]) => path.test(elf.loader))?.[1];
  const machine = ELF_MACHINES[elf.machine] ?? "unknown";
  return system ? { platform: `${system}-${machine}` } : { platform: `linux-${machine}`, libc: libcOf(elf) };
}

function targetOfMach(header: Buffer, read: Read): BinaryTarget {
  const commands = read(32, Math.min(header.readUInt32LE(20), LONGEST_TABLE));
  let isForMacos = true;
  for (let at = 0; at + 12 <= commands.length; at += Math.max(commands.readUInt32LE(at + 4), 8)) {
    const command = commands.readUInt32LE(at);
    if (command === MACH_COMMAND.oldIos) isForMacos = false;
    if (command === MACH_COMMAND.buildVersion && commands.readUInt32LE(at + 8) === MACOS) break;
    if (command === MACH_COMMAND.buildVersion) isForMacos = false;
  }
  return { platform: `${isForMacos ? "darwin" : "ios"}-${MACH_MACHINES[header.readUInt32LE(4)] ?? "unknown"}` };
}

function targetOfUniversal(header: Buffer, read: Read): BinaryTarget | undefined {
  const count = header.readUInt32BE(4);
  const slices = read(8, Math.min(count, MOST_SLICES) * 20);
  if (slices.length !== count * 20) return;
  const processors = Array.from({ length: count }, (_, i) => MACH_MACHINES[slices.readUInt32BE(i * 20)] ?? "unknown");
  return { platform: "darwin-universal", processors };
}

function targetOfPe(header: Buffer, read: Read): BinaryTarget | undefined {
  const pe = read(header.readUInt32LE(0x3c), 240);
  if (pe.length < 6 || pe.toString("latin1", 0, 4) !== "PE\0\0") return;
  const machine = PE_MACHINES[pe.readUInt16LE(4)] ?? "unknown";
  // A .NET assembly claims to be for ia32, and runs wherever .NET does.
  const isDotNet = machine === "ia32" && pe.length === 240 && pe.readUInt32LE(232) > 0;
  return isDotNet ? undefined : { platform: `win32-${machine}` };
}

function readTarget(read: Read): BinaryTarget | undefined {
  const header = read(0, HEADER_SIZE);
  if (header.length < HEADER_SIZE) return;
  const magic = header.readUInt32BE(0);
  if (magic === 0x7f454c46) return targetOfElf(header, read);
  if (magic === 0xcffaedfe) return targetOfMach(header, read);
  if (magic === 0xcafebabe) return targetOfUniversal(header, read);
  if (magic >>> 16 === 0x4d5a) return targetOfPe(header, read);
}

/** Undefined for anything but a native binary. */
export function targetOf(contents: Uint8Array): BinaryTarget | undefined {
  const bytes = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
  return readTarget((offset, length) => bytes.subarray(offset, offset + length));
}

/** The same from a few KB of a file, however large it is. */
export function targetOfFile(path: string): BinaryTarget | undefined {
  let descriptor: number | undefined;
  try {
    const opened = openSync(path, "r");
    descriptor = opened;
    return readTarget((offset, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, Number.isSafeInteger(offset + length) ? readSync(opened, bytes, 0, length, offset) : 0);
    });
  } catch (error) {
    throw explainFsError(error, path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** As the option `platform` spells it, such as `linux-x64` or `linux-arm64-musl`. */
export const platformNameOf = ({ platform, libc }: BinaryTarget): string =>
  libc === "musl" ? `${platform}-musl` : platform;
