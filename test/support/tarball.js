import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, emptyFolder, succeed } from "./project.js";

/** Packing builds `dist` anew, so it happens once, before any test uses it. */
export default async function setup() {
  const cwd = emptyFolder();
  await succeed("npm", ["pack", CHECKOUT], { cwd });
  process.env.BAKED_TARBALL = join(cwd, readdirSync(cwd)[0]);
}
