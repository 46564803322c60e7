// The flags in an entry's shebang, which Node gets when the installed program is run as a command.
import type { Maker } from "./nodes.ts";

const STARTS_NODE = /^#! ?\S*env +(?:-S *)?node(?:js)?(?: +(-.*))?$/;

/** As `env -S` splits them. */
const wordsOf = (text: string): string[] =>
  (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));

export function flagsOf(shebang: string | undefined, maker: Maker, label: string, warnings: string[]): string[] {
  if (!shebang) return [];
  const match = STARTS_NODE.exec(shebang);
  const flags = wordsOf(match?.[1] ?? "").filter((word) => word !== "--");
  if (match && (maker.takesFlags || !flags.length)) return flags;
  const advice = match
    ? `Node ${maker.version} cannot build flags into an executable. Use Node 22.20, 24.7 or later, or set NODE_OPTIONS where it runs`
    : "an executable starts it with a plain Node. Try it, and if it needs more, name an entry that Node can run";
  warnings.push(`The entry of ${label} starts with "${shebang}", but ${advice}.`);
  return [];
}
