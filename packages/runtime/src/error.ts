/** Every error of ours, at build time and at run time. docs/errors.md lists the codes. */
export class BakedError extends Error {
  declare readonly code: string;
  /** The file or directory at fault, where there is one. */
  declare readonly path: string | undefined;

  constructor(code: string, message: string, path?: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.assign(this, { name: "BakedError", code, path });
  }

  /** By name, since a library built with the plugin brings its own copy of this class. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | undefined)?.name === "BakedError";
  }
}
