import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { posix } from "node:path";
import { type PackageFile, type Packages, pathOf } from "@baked/core/internal";
import { isAddon, isData, isSharedLibrary } from "./file-kinds.ts";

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

/** As Node names it, such as `linux-x64`, read from the binary's own header. */
export function platformOf(path: string): string | undefined {
  const header = Buffer.alloc(4096);
  const descriptor = openSync(path, "r");
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  const magic = header.readUInt32BE(0);
  const name = (system: string, machine = "unknown"): string => `${system}-${machine}`;
  if (magic === 0x7f454c46)
    return name(
      header[7] === 9 ? "freebsd" : "linux",
      ELF_MACHINES[header[5] === 2 ? header.readUInt16BE(18) : header.readUInt16LE(18)],
    );
  if (magic === 0xcffaedfe) return name("darwin", MACH_MACHINES[header.readUInt32LE(4)]);
  if (magic === 0xcafebabe) return name("darwin", "universal");
  const peHeader = header.readUInt32LE(0x3c);
  if (magic >>> 16 === 0x4d5a && peHeader < header.length - 6)
    return name("win32", PE_MACHINES[header.readUInt16LE(peHeader + 4)]);
}

/** Where a package picks among many binaries at run time, only this machine's are taken. */
export function isForeignBinary(file: PackageFile): boolean {
  if (!isAddon(file.name) && !isSharedLibrary(file.name)) return false;
  const [system, machine] = platformOf(pathOf(file))?.split("-") ?? [];
  if (!system) return false;
  // Any other Unix's header looks like Linux's.
  const ownSystem = ["darwin", "win32", "freebsd"].includes(process.platform) ? process.platform : "linux";
  return system !== ownSystem || ![process.arch, "universal", "unknown"].includes(machine);
}

/** The shared libraries, and the data beside it, that an addon names in its own bytes. */
export function filesNeededBy(addon: PackageFile, packages: Packages): PackageFile[] {
  const directory = posix.dirname(addon.name);
  const isBeside = ({ owner, name }: PackageFile): boolean =>
    owner === addon.owner && posix.dirname(name) === directory && isData(name) && !isAddon(name);
  const candidates = [addon.owner, ...packages.platformPackagesOf(addon.owner)]
    .flatMap((owner) => packages.namesIn(owner, "").map((name) => ({ owner, name })))
    .filter((file) => (isSharedLibrary(file.name) ? !isForeignBinary(file) : isBeside(file)));
  const needed = new Set([addon]);
  for (const binary of needed) {
    const bytes = candidates.length ? readFileSync(pathOf(binary)) : undefined;
    for (const file of candidates) if (bytes?.includes(posix.basename(file.name))) needed.add(file);
  }
  return [...needed].slice(1);
}
