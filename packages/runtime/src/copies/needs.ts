/** What a copy holds, which decides where it may lie. */
export interface Needs {
  hasScripts: boolean;
  hasExecutables: boolean;
  hasAddons: boolean;
  /** Whether a web server may be asked to send one of its files by the whole path. */
  sendsFiles?: boolean;
}

/** A script that holds this text sends files. Servers' other ways to send one by its path all end in such a call. */
export const SENDING_CALL = ".sendFile(";

export const needsOf = (files: [path: string, file: { executable: boolean }][]): Needs => ({
  hasScripts: files.some(([path, { executable }]) => executable || /\.[cm]?[jt]sx?$/.test(path)),
  hasExecutables: files.some(([, { executable }]) => executable),
  hasAddons: files.some(([path]) => /\.(node|so(\.\d+)*)$/.test(path)),
});
