// Which parts of the launcher a site needs. In doubt, a part is carried.
import type { PartName } from "@baked/runtime/page/notes";
import type { Texts } from "./texts.ts";

/** No build can read a script that comes from the network, so it may do anything. */
const SCRIPT_FROM_ELSEWHERE =
  /<script[^>]*\ssrc\s*=\s*["']?\s*(?:https?:)?\/\/|["'`](?:https?:)?\/\/[^\s"'`]+\.m?js\b/i;

const SIGNS: [PartName, RegExp][] = [
  // A worker's own script counts too, as the code that starts it may be made at run time.
  ["workers", /[wW]ork(?:er|let)|importScripts|(?:on|post)[mM]essage|registerProcessor/],
  ["frames", /iframe|<(?:frame|object|embed)\b|["'`](?:frame|object|embed)["'`]\)|\bcontent(?:Document|Window)\b/i],
];

export function chooseParts({ pages, scripts }: Texts, hasCycles: boolean): PartName[] {
  const texts = [...pages.values(), ...scripts.values()].map(({ text }) => text);
  const isFound = (sign: RegExp): boolean => texts.some((text) => sign.test(text));
  const isOpenEnded = isFound(SCRIPT_FROM_ELSEWHERE);
  const parts = SIGNS.filter(([, sign]) => isOpenEnded || isFound(sign)).map(([name]) => name);
  return hasCycles ? [...parts, "cycles"] : parts;
}
