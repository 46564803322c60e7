import type { BakedFile as FileType, BakedFS as FSType } from "./types.ts";

export { decode } from "./decode.ts";
export { BakedError } from "./error.ts";

/** For `instanceof`. It goes by shape, since each bundle and library carries its own runtime. */
interface InstanceCheck<T> {
  [Symbol.hasInstance](value: unknown): value is T;
}

const withMethods = <T>(...names: (keyof T)[]): InstanceCheck<T> => ({
  [Symbol.hasInstance]: (value: unknown): value is T =>
    names.every((name) => typeof (value as T)?.[name] === "function"),
});

export type BakedFile = FileType;
export const BakedFile: InstanceCheck<BakedFile> = /* @__PURE__ */ withMethods<BakedFile>("bytes", "dataURL", "load");

export type BakedFS<Known extends string = string> = FSType<Known>;
export const BakedFS: InstanceCheck<BakedFS> = /* @__PURE__ */ withMethods<BakedFS>("open", "readText", "sub");
