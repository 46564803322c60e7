// An id holds the whole request, since it may outlive the process that made it (webpack's cache, a
// browser tab). It has no absolute path, which would leak into bundles, and nothing that a host reads
// meaning into: no foreign extension, query, `%`, `!`, dot segment or `node_modules`.
import nodePath from "node:path";
import { RUNTIME_ID } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { hideDrive, revealDrive } from "./other-drives.ts";
import type { Specifier } from "./specifier.ts";

const ID = /^baked:\/(.*?)(?:~~(.*?))?(?:~\/[^/]*)?\.baked\.js$/;
const ENDING = ".baked.js";
/** In characters, which take up to four of the 255 bytes that a file's name may have. */
const LONGEST_CHUNK_NAME = 32;
/** Cuts a long part of an id in two, since Rolldown's `preserveModules` makes a folder of each. */
const BREAK = "~_/_";

const escapeText = (text: string): string =>
  text.replace(/[^\w./@+-]|(?<=^|\/)[./]|(?<=node)_(?=modules)/gu, (char) =>
    Buffer.from(char).toString("hex").replace(/../g, "~$&"),
  );

const unescapeText = (text: string): string =>
  text.replace(/(?:~[0-9a-f]{2})+/g, (hex) => Buffer.from(hex.replaceAll("~", ""), "hex").toString());

/** For code that a dev server keeps between its runs. Unlike `toModuleId`, it spells out a path on another drive. */
export function toLastingId({ path, parameters }: Specifier): string {
  const query = parameters.join("&");
  return `baked:/${escapeText(path)}${query === "baked" ? "" : `~~${escapeText(query)}`}${ENDING}`;
}

export const toModuleId = ({ path, parameters }: Specifier): string =>
  toLastingId({ path: hideDrive(path), parameters });

export function fromModuleId(id: string): Specifier {
  const match = ID.exec(id.replaceAll(BREAK, ""));
  if (!match) throw new BakedError("EINVAL", `"${id}" is not a baked module. Import a path with ?baked instead.`);
  return { path: revealDrive(unescapeText(match[1])), parameters: unescapeText(match[2] ?? "baked").split("&") };
}

/** An id for the same request that ends in a short, readable name, for hosts that name a chunk after it. */
export function withChunkName(id: string): string {
  if (id === RUNTIME_ID) return id;
  const words = nodePath.posix
    .basename(fromModuleId(id).path)
    .normalize()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["data"];
  const name = [...words.join("-")].slice(0, LONGEST_CHUNK_NAME).join("");
  return `${id.slice(0, -ENDING.length).replace(/[^/]{200}/g, `$&${BREAK}`)}~/${name}${ENDING}`;
}
