// The few places in a text where a secret could stand. Patterns that read all of it would cost as much as compressing it.

/** A token or a key is one unbroken word, and longer than nearly any in code or prose. */
const SHORTEST_WORD = 24;
/** Enough for the name that it is given, and for any token. */
const AROUND_WORD = { before: 48, after: 256 };
/** Enough for the header lines of an encrypted key. */
const AFTER_KEY_MARK = 600;
/** Enough for a URL's scheme, user and password, and for its host. */
const AROUND_AT = { before: 220, after: 100 };

const byteTest = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
const IN_WORD = byteTest(/[\w+/=-]/);
const ENDS_PASSWORD = byteTest(/[\w!~*.+=$#&^-]/);

type Take = (start: number, end: number) => void;

/** It reads backwards from where a word would end, so most bytes are never looked at. */
function takeLongWords(bytes: Buffer, take: Take): void {
  for (let end = SHORTEST_WORD - 1; end < bytes.length; ) {
    let before = end;
    while (before > end - SHORTEST_WORD && IN_WORD[bytes[before]]) before--;
    if (before === end - SHORTEST_WORD) {
      while (end < bytes.length && IN_WORD[bytes[end]]) end++;
      take(before - AROUND_WORD.before, Math.min(end, before + AROUND_WORD.after));
      before = end;
    }
    end = before + SHORTEST_WORD;
  }
}

/** What stands around long words, after `PRIVATE KEY`, and around an `@` that could end a password. */
export function excerptOf(bytes: Buffer): string {
  const parts: string[] = [];
  const take: Take = (start, end) => void parts.push(bytes.toString("latin1", Math.max(start, 0), end));
  takeLongWords(bytes, take);
  for (let at = bytes.indexOf("PRIVATE KEY"); at >= 0; at = bytes.indexOf("PRIVATE KEY", at + 1))
    take(at, at + AFTER_KEY_MARK);
  for (let at = bytes.indexOf(0x40); at >= 0; at = bytes.indexOf(0x40, at + 1)) {
    const start = Math.max(at - AROUND_AT.before, 0);
    if (ENDS_PASSWORD[bytes[at - 1]] && bytes.subarray(start, at).includes("://")) take(start, at + AROUND_AT.after);
  }
  return parts.join("\0");
}
