// The arguments of node:fs, checked as it checks them.
import { Buffer } from "node:buffer";
import { constants } from "node:fs";
import { fileURLToPath } from "node:url";
import { outOfRange, wrongType, wrongValue } from "./errors.ts";

export interface CallOptions {
  encoding?: BufferEncoding | "buffer" | null;
  flag?: string | number;
  withFileTypes?: boolean;
  recursive?: boolean;
  force?: boolean;
  bigint?: boolean;
  throwIfNoEntry?: boolean;
  signal?: AbortSignal;
}

export type Options<T = CallOptions> = T | BufferEncoding | null | undefined;

export function readOptions<T extends CallOptions>(given: Options<T>): Partial<T> {
  const options = (typeof given === "string" ? { encoding: given } : (given ?? {})) as T;
  if (typeof options !== "object") throw wrongType("options", "an object or the name of an encoding");
  const { encoding, signal } = options;
  if (encoding && encoding !== "buffer" && !Buffer.isEncoding(encoding))
    throw wrongValue(`"${encoding}" is not an encoding.`);
  if (signal !== undefined && typeof signal?.aborted !== "boolean") throw wrongType("signal", "an AbortSignal");
  return options;
}

export const encodeName = (name: string, encoding: CallOptions["encoding"]): string | Buffer =>
  encoding === "buffer" ? Buffer.from(name) : Buffer.from(name).toString(encoding || "utf8");

function decodePath(path: unknown): string {
  if (typeof path === "string") return path;
  if (ArrayBuffer.isView(path)) return Buffer.from(path as Uint8Array).toString();
  if (!(path as URL | undefined)?.href) throw wrongType("path", "a string, a Buffer or a URL");
  // By the rules of POSIX, since Windows refuses a URL with no drive.
  return fileURLToPath(path as URL, { windows: false }).replace(/^\/(?=[a-z]:\/)/i, "");
}

export function pathText(path: unknown): string {
  const text = decodePath(path);
  if (text.includes("\0")) throw wrongValue(`The path ${JSON.stringify(text)} must not hold a NUL.`);
  return text;
}

export function checkInteger(
  value: unknown,
  name: string,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value !== "number") throw wrongType(name, "a number");
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw outOfRange(`The ${name} must be a whole number from ${least} to ${most}, and is ${value}.`);
}

export interface OpenMode {
  writes: boolean;
  creates: boolean;
  needsDirectory: boolean;
}

export function readFlags(given: unknown): OpenMode {
  const flags = given ?? "r";
  if (typeof flags === "number") {
    const { O_WRONLY, O_RDWR, O_TRUNC, O_CREAT, O_DIRECTORY } = constants;
    return {
      writes: Boolean(flags & (O_WRONLY | O_RDWR | O_TRUNC)),
      creates: Boolean(flags & O_CREAT),
      needsDirectory: Boolean(flags & O_DIRECTORY),
    };
  }
  if (typeof flags !== "string" || !/^(rs?|sr|[wa]x?|x[wa]|as|sa)\+?$/.test(flags))
    throw wrongValue(`"${String(flags)}" is not a flag for opening a file. Use "r".`);
  return { writes: /[wa+]/.test(flags), creates: /[wa]/.test(flags), needsDirectory: false };
}
