import type { BakedFile } from "./index.ts";

/** Never revoked, since an import's value lasts as long as the page. */
export function toURL(file: BakedFile): string {
  try {
    return URL.createObjectURL(file.blob());
  } catch {
    // Service workers and worklets lack the function, and workerd refuses it. Damage is thrown again here.
    return file.dataURL();
  }
}
