import type { StoredFile } from "./file.ts";
import { STORAGE, type Storage } from "./format.ts";
import { shortHash } from "./sha256.ts";

/** By storage, which a file shares with its views in subdirectories. */
const known = /* @__PURE__ */ new WeakMap<Storage, string>();

/** The `hash` property of a file whose table gives none. Hashes do not compress, so many small files are smaller without. */
export const hashOnDemand: PropertyDescriptor = {
  enumerable: true,
  get(this: StoredFile): string {
    const hash = known.get(this[STORAGE]) ?? shortHash(this.bytes());
    known.set(this[STORAGE], hash);
    return hash;
  },
};
