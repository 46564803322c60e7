// Errors with the codes and fields that node:fs gives its own.
import { constants } from "node:os";

const DESCRIPTIONS = {
  EACCES: "permission denied",
  EBADF: "bad file descriptor",
  EINVAL: "invalid argument",
  EISDIR: "illegal operation on a directory",
  ENOENT: "no such file or directory",
  ENOTDIR: "not a directory",
  EROFS: "read-only file system",
};

export type SystemCode = keyof typeof DESCRIPTIONS;

export function systemError(code: SystemCode, syscall: string, path?: string, dest?: string): NodeJS.ErrnoException {
  const places = `${path === undefined ? "" : ` '${path}'`}${dest === undefined ? "" : ` -> '${dest}'`}`;
  return Object.assign(
    new Error(`${code}: ${DESCRIPTIONS[code]}, ${syscall}${places}`),
    { errno: -constants.errno[code], code, syscall },
    path === undefined ? {} : { path },
    dest === undefined ? {} : { dest },
  );
}

export const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException).code);

export const wrongType = (name: string, expected: string): TypeError =>
  Object.assign(new TypeError(`The ${name} must be ${expected}.`), { code: "ERR_INVALID_ARG_TYPE" });

export const wrongValue = (message: string): TypeError =>
  Object.assign(new TypeError(message), { code: "ERR_INVALID_ARG_VALUE" });

export const outOfRange = (message: string): RangeError =>
  Object.assign(new RangeError(message), { code: "ERR_OUT_OF_RANGE" });

/** Node throws these at once, even where it would pass other errors to a callback. */
export const isArgumentError = (error: unknown): boolean => /^ERR_(INVALID_|OUT_OF_RANGE)/.test(codeOf(error));

export function checkNotAborted(signal: AbortSignal | undefined): void {
  if (!signal?.aborted) return;
  throw Object.assign(new Error("The operation was aborted", { cause: signal.reason }), {
    name: "AbortError",
    code: "ABORT_ERR",
  });
}
