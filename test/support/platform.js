/** For `skipIf`, in a test that needs POSIX: FIFOs, `sh`, users, modes, signals, or names that Windows forbids. */
export const isWindows = process.platform === "win32";

/** Under Wine, which has no links and no `fetch`. test/windows sets the variable. */
export const isWine = isWindows && Boolean(process.env.BAKED_WINE);
