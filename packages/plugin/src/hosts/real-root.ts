import { existsSync, realpathSync } from "node:fs";

/** Hosts give an importer's real path. From a root that is a link, an id would spell out the way to it. */
export const realRoot = (root: string, keepsLinks?: boolean): string =>
  keepsLinks || !existsSync(root) ? root : realpathSync(root);
