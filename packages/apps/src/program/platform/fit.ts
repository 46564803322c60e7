// Whether a binary, or a package by its manifest, is for a platform.
import { type BinaryTarget, targetOfFile } from "@baked/core/internal";
import type { Manifest } from "../project.ts";

export interface Platform {
  /** As the option spells it. */
  name: string;
  system: string;
  /** Two for a universal Node on macOS. */
  processors: string[];
  /** For Linux. */
  libc: "glibc" | "musl" | undefined;
}

export interface Binary {
  path: string;
  target: BinaryTarget;
}

/** These systems run another processor's programs. Node cannot load its addons. */
const EMULATED: Record<string, string[] | undefined> = {
  "win32-x64": ["ia32"],
  "win32-arm64": ["x64", "ia32"],
  "darwin-arm64": ["x64"],
};

/** Nearly all of a package's files, which therefore need not be opened. Firmware is ELF too, but is data to a program. */
const NO_BINARY = /\.(?:[cm]?[jt]sx?|json|map|md|txt|ya?ml|s?css|html|svg|png|wasm|cc?|cpp|h|hpp|elf)$/i;

export const isAddon = (path: string): boolean => path.endsWith(".node");

export function parsePlatform(name: string): Platform {
  const [system, processor, libc] = name.split("-");
  return {
    name,
    system,
    processors: processor === "universal" ? ["x64", "arm64"] : [processor],
    libc: system === "linux" ? (libc === "musl" ? "musl" : "glibc") : undefined,
  };
}

export function thisPlatform(): Platform {
  const isMusl = process.platform === "linux" && targetOfFile(process.execPath)?.libc === "musl";
  return parsePlatform(`${process.platform}-${process.arch}${isMusl ? "-musl" : ""}`);
}

/** Code for a processor that Node does not run on is some device's, unless it is an addon. */
export function binaryAt(path: string): Binary | undefined {
  const target = NO_BINARY.test(path) ? undefined : targetOfFile(path);
  return target && (isAddon(path) || !target.platform.endsWith("-unknown")) ? { path, target } : undefined;
}

export function runsOn({ path, target }: Binary, { system, processors, libc }: Platform): boolean {
  const [ownSystem, ownProcessor] = target.platform.split("-");
  const emulated = isAddon(path) ? [] : (EMULATED[`${system}-${processors[0]}`] ?? []);
  const isForProcessor = (target.processors ?? [ownProcessor]).some((each) =>
    [...processors, ...emulated].includes(each),
  );
  // Android's kernel is Linux, so it runs a program that needs no libc.
  const isForSystem = ownSystem === system || (ownSystem === "linux" && system === "android");
  return isForProcessor && isForSystem && (!target.libc || target.libc === libc);
}

/** By npm's rules for the fields `os`, `cpu` and `libc`. */
function allows(field: unknown, value: string): boolean {
  const names = [field ?? []].flat().filter((name) => typeof name === "string" && name !== "any") as string[];
  const allowed = names.filter((name) => !name.startsWith("!"));
  return !names.includes(`!${value}`) && (!allowed.length || allowed.includes(value));
}

/** Such a package stands in where there is no native one. */
export const isWebAssembly = ({ cpu, name = "" }: Manifest): boolean =>
  [cpu].flat().includes("wasm32") || (!cpu && /\bwasm(?:32)?\b/.test(name));

export function isMadeFor(manifest: Manifest, { system, processors, libc }: Platform): boolean {
  const isForProcessor = isWebAssembly(manifest) || processors.some((processor) => allows(manifest.cpu, processor));
  return isForProcessor && allows(manifest.os, system) && (!libc || allows(manifest.libc, libc));
}
