import { decodeBase64, decodeBase85, decodeEscape } from "./decoders.ts";
import { BakedError } from "./error.ts";
import type { Encoding } from "./format.ts";

/** The reverse of `StringEncoder`: takes the value of the string literal and gives the bytes. */
export function decode(text: string, encoding: Encoding = "escape"): Uint8Array<ArrayBuffer> {
  if (typeof text !== "string") throw new BakedError("EINVAL", `decode() takes a string, not ${typeof text}.`);
  const check = (foreign: RegExp, isCut: boolean): void => {
    const at = text.search(foreign);
    if (at < 0 && !isCut) return;
    const fault = at < 0 ? "it is cut short" : `the character at ${at} does not belong`;
    throw new BakedError(
      "EDAMAGED",
      `The text is not valid ${encoding}: ${fault}. Pass the encoding it was written in.`,
    );
  };
  switch (encoding) {
    case "escape":
      check(/[\u0100-\uffff]/, false);
      return decodeEscape(text);
    case "base64":
      check(/[^A-Za-z0-9+/=]|=(?!=?$)/, text.length % 4 !== 0);
      return new Uint8Array(decodeBase64(text));
    case "base85":
      check(/[^!-~]|["'`\\<$_./]/, text.length % 5 === 1);
      return decodeBase85(text);
    default:
      throw new BakedError("EOPTION", `Unknown encoding "${encoding}". Use base64, base85 or escape.`);
  }
}
