import { readFileSync } from "node:fs";
import { type BakeOptions, type BakeResult, readStandaloneSources, sha256 } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { declareDefault, needsInterfaces, TYPES } from "../dts/forms.ts";
import { HEADER, replaceFiles } from "../generated-files.ts";

export const typesPathOf = (output: string): string => output.replace(/\.(m?)js$/, ".d.$1ts");

/** What the first release copied in as its interfaces, which it wrote with no digest. */
const FIRST_INTERFACES_DIGEST = "950623fe44d73329";

const shortDigest = (text: string): string => sha256(text).slice(0, 16);

function exportedTypes({ as, stats }: BakeResult): string {
  if (as !== "dir") return declareDefault(TYPES[as]);
  const names = stats.files.map(({ path }) => `\n  | ${JSON.stringify(path)}`).join("") || " never";
  return `export type BakedPath =${names};\n\n${declareDefault(`${TYPES.dir}<BakedPath>`)}`;
}

function declarations(result: BakeResult): string {
  if (!needsInterfaces(result.as)) return `${HEADER}\n${exportedTypes(result)}`;
  // Copied in, so that the types work without this package, as the module does.
  const interfaces = `${readStandaloneSources().types}\n`;
  return `${HEADER} ${shortDigest(interfaces)}\n${interfaces}${exportedTypes(result)}`;
}

/** The interfaces describe the runtime in the module beside them, so those of any release will do, unedited. */
function areCurrent(text: string, result: BakeResult): boolean {
  if (!needsInterfaces(result.as)) return text === declarations(result);
  const ending = exportedTypes(result);
  const [header] = text.split("\n", 1);
  const digest = shortDigest(text.slice(header.length + 1, -ending.length));
  return (
    text.endsWith(ending) && (header === HEADER ? digest === FIRST_INTERFACES_DIGEST : header === `${HEADER} ${digest}`)
  );
}

/**
 * Ties a module's text to its inputs. `--check` goes by this and not by baking the same text again,
 * because another machine's zlib may compress the same files to other bytes.
 * Where a file is executable there is a second stamp, without that, for a platform that cannot tell.
 */
function stampsOf(
  { as, stats }: BakeResult,
  { encoding = "base64", compress = "auto", charset, wasm }: BakeOptions,
  code: string,
): string[] {
  const inputs = [true, false].map((countsBit) => {
    const files = stats.files.map(({ path, hash, executable }) =>
      as === "bytes" || as === "text" ? hash : [path, hash, countsBit && executable],
    );
    // Nothing is added for a default, so that modules older than an option keep their stamp.
    return JSON.stringify([as, encoding, compress, charset, files, ...(wasm === false ? ["no-wasm"] : [])]);
  });
  return [...new Set(inputs)].map((text) => shortDigest(text + code));
}

function isStamped(text: string, result: BakeResult, options: BakeOptions, platform: NodeJS.Platform): boolean {
  const [header] = text.split("\n", 1);
  if (!header.startsWith(`${HEADER} `)) return false;
  const written = header.slice(HEADER.length + 1).split(" ");
  const expected = stampsOf(result, options, text.slice(header.length + 1));
  if (platform === "win32") return written.at(-1) === expected.at(-1);
  // The first release wrote no second stamp.
  return written.every((stamp, i) => stamp === expected[i]);
}

/** Git may have changed the line ends. */
function readText(path: string): string {
  try {
    return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  } catch {
    return "";
  }
}

/** The first of the two files that is missing, edited or made from other inputs. */
export function findStale(
  output: string,
  result: BakeResult,
  options: BakeOptions,
  platform: NodeJS.Platform = process.platform,
): string | undefined {
  if (!isStamped(readText(output), result, options, platform)) return output;
  return areCurrent(readText(typesPathOf(output)), result) ? undefined : typesPathOf(output);
}

export function writeOutput(output: string, result: BakeResult, options: BakeOptions): void {
  const files = [
    { path: output, text: `${HEADER} ${stampsOf(result, options, result.code).join(" ")}\n${result.code}` },
    { path: typesPathOf(output), text: declarations(result) },
  ];
  try {
    replaceFiles(files);
  } catch (cause) {
    throw new BakedError(
      "EIO",
      `Cannot write ${output} (${(cause as NodeJS.ErrnoException).code}). Choose another place with -o.`,
      output,
      { cause },
    );
  }
}
