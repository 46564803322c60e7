import { renameSync } from "node:fs";
import { HOSTS } from "../support/hosts.js";
import { isWine } from "../support/platform.js";
import { project } from "../support/project.js";

/** Under Wine, `Bun.build` fails even with no plugin. */
export const BUNDLERS = Object.keys(HOSTS).filter((host) => !isWine || host !== "bun");

/** A terminal spells the drive with a capital, and editors start their tasks without. */
export const DRIVES = ["C:", "c:"];

/** `path`, with its drive's letter in the case that `drive` has. */
export const spelledAs = (drive, path) =>
  path.replace(/^\w/, (letter) => (drive === "C:" ? letter.toUpperCase() : letter.toLowerCase()));

/** A project whose folder has spaces, brackets and an accent in its name. */
export function projectOn(drive, files, packages) {
  const root = project(files, packages);
  renameSync(root, `${root} café`);
  return spelledAs(drive, `${root} café`);
}
