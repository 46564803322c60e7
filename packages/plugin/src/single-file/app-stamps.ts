// Where an app's file has its stamp: in the last line of a script or a page, and inside an executable's first script.
import { readFileSync } from "node:fs";
import type { BakedApp, BakedExecutable, ResolvedAppOptions } from "@baked/apps";
import { sha256, targetOf } from "@baked/core/internal";
import { HEADER } from "../generated-files.ts";
import { readText, stampsMatch, stampsOf } from "../stamps.ts";

export interface Stamped {
  /** What the stamps cover beside the inputs, so that an edit is noticed. */
  body: string;
  stamps: string[];
}

const NOTICE = HEADER.slice("// ".length);
const LAST_LINE = new RegExp(`^(?://|<!--) ${NOTICE} ([0-9a-f ]+?)(?: -->)?\n$`);

/** Room for two stamps, which are written once the rest of the executable is known. */
const SLOT = "-".repeat(33);

function stampsOfApp({ stats, identify }: BakedApp, options: ResolvedAppOptions, body: string): string[] {
  const { encoding = "base64", compress = "auto", wasm = true } = options.settings;
  const describe = (countsBit: boolean): unknown => {
    const files = stats.files.map(({ path, hash, executable }) => [path, hash, countsBit && executable]);
    return [options.kind, encoding, compress, wasm, identify(countsBit), files];
  };
  return stampsOf(describe, body.replaceAll("\r\n", "\n"));
}

export function stampedText(app: BakedApp, options: ResolvedAppOptions): string {
  const body = app.code.endsWith("\n") ? app.code : `${app.code}\n`;
  const stamp = [NOTICE, ...stampsOfApp(app, options, body)].join(" ");
  return body + (options.kind === "page" ? `<!-- ${stamp} -->\n` : `// ${stamp}\n`);
}

/** Undefined for a file that is missing, or is not a script or a page of ours. */
export function readStampedText(path: string): Stamped | undefined {
  const text = readText(path);
  const end = text.lastIndexOf("\n", text.length - 2) + 1;
  const stamps = LAST_LINE.exec(text.slice(end))?.[1].split(" ");
  return stamps && { body: text.slice(0, end), stamps };
}

/** The script lies before the carried files, which may have such a line too. */
function slotIn(bytes: Buffer): number | undefined {
  const index = bytes.indexOf(`${HEADER} `);
  return index < 0 ? undefined : index + HEADER.length + 1;
}

/** A file for macOS is signed after it is stamped, and the signature then guards its bytes. */
const bodyOfExecutable = (bytes: Buffer): string =>
  targetOf(bytes)?.platform.startsWith("darwin") ? "" : sha256(bytes);

export const stampedExecutable = (app: BakedExecutable, options: ResolvedAppOptions): Promise<Buffer> =>
  app.assemble(`${app.code}${HEADER} ${SLOT}\n`, (bytes) => {
    const stamps = stampsOfApp(app, options, bodyOfExecutable(bytes));
    bytes.write(stamps.join(" ").padEnd(SLOT.length), slotIn(bytes) as number);
  });

/** Undefined for a file that is missing, or is not an executable of ours. */
export function readStampedExecutable(path: string): Stamped | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return;
  }
  const slot = targetOf(bytes) && slotIn(bytes);
  const text = slot ? bytes.toString("latin1", slot, slot + SLOT.length) : "";
  if (!slot || !/^[0-9a-f]{16} (?:[0-9a-f]{16}| {16})$/.test(text)) return;
  bytes.write(SLOT, slot);
  return { body: bodyOfExecutable(bytes), stamps: text.trim().split(" ") };
}

export function isCurrent(found: Stamped | undefined, app: BakedApp, options: ResolvedAppOptions): boolean {
  if (!found) return false;
  const expected = stampsOfApp(app, options, found.body);
  // The first stamp covers every input, and releases differ in how they make the second.
  return found.stamps[0] === expected[0] || stampsMatch(found.stamps, expected, process.platform);
}
