// A script holds its blocks in comments, one to a line.
import { builtin } from "../builtin.ts";
import { decodeBase64, decodeBase85, decodeEscape } from "../decoders.ts";
import type { Bytes, Encoding } from "../format.ts";
import { PAYLOAD_MARK, type Program } from "./format.ts";
import type { StoredBlocks } from "./payload.ts";

const SHORT_ESCAPES: Record<string, string> = { 0: "\0", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/** In a comment, no parser has done this. */
const withoutEscapes = (text: string): string =>
  text.replace(/\\(?:x(..)|(.))/g, (_, hex, char) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (SHORT_ESCAPES[char] ?? char),
  );

const DECODERS: Record<Encoding, (text: string) => Bytes> = {
  base64: decodeBase64,
  base85: decodeBase85,
  escape: (text) => decodeEscape(withoutEscapes(text)),
};

/** Git may have changed the line ends. */
const linesIn = (source: string): string[] =>
  source
    .split("\n")
    .filter((line) => line.startsWith(PAYLOAD_MARK))
    .map((line) => line.slice(PAYLOAD_MARK.length, line.endsWith("\r") ? -1 : undefined));

/** @param holder The function whose body is the payload. */
export function blocksInComments({ encoding }: Program, holder: () => void, ownFile: () => string): StoredBlocks {
  let lines = linesIn(String(holder));
  // Bun, and loaders that compile, drop comments. The file still has them.
  if (!lines.length) lines = linesIn(builtin("fs").readFileSync(ownFile(), "latin1"));
  return {
    count: lines.length,
    read: (index) => DECODERS[encoding](lines[index]),
    advice: "Build the program again, and keep minifiers and text replacers off its file.",
  };
}
