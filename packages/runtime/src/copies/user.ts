/** Undefined on Windows, where the profile's access lists keep the cache private. */
export const userId = (): number | undefined => globalThis.process.geteuid?.() ?? undefined;
