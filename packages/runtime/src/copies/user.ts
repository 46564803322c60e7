/** Undefined on Windows, where the profile's access lists keep the cache private. */
export const userId = (): number | undefined => globalThis.process.geteuid?.() ?? undefined;

/** Whether a file with this mode can be run if it has to be. Windows has no such bit. */
export const hasMode = (mode: number, isExecutable: boolean | 0 | 1): boolean =>
  !isExecutable || (mode & 0o100) !== 0 || userId() === undefined;
