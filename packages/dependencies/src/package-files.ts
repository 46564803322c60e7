import type { PackageFile } from "@baked/core/internal";

/** Where the file lies in a copy, which is laid out as an install is, so that packages find each other there. */
export const keyOf = ({ owner, name }: PackageFile): string => `node_modules/${owner.name}${name && `/${name}`}`;
