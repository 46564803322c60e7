export interface Renamer {
  platform: NodeJS.Platform;
  rename(from: string, to: string): Promise<void>;
  isDirectory(path: string): Promise<boolean>;
  wait(milliseconds: number): Promise<unknown>;
}

/** What Windows answers while a virus scanner, an indexer or another writer has either file open. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];

/** About five seconds in all. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280, 2560];

/** Renames `from` over `to`. False if a directory is there. */
export async function replace(
  from: string,
  to: string,
  { platform, rename, isDirectory, wait }: Renamer,
): Promise<boolean> {
  for (let attempt = 0; ; attempt++) {
    try {
      await rename(from, to);
      return true;
    } catch (error) {
      // By looking, since Windows has one code for this and for a file in use.
      if (await isDirectory(to)) return false;
      const mayPass = platform === "win32" && IN_USE.includes((error as NodeJS.ErrnoException).code ?? "");
      if (!mayPass || attempt === PAUSES.length) throw error;
      await wait(PAUSES[attempt]);
    }
  }
}
