import { type BakeOptions, type BakeResult, readStandaloneSources } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import { declareDefault, needsInterfaces, TYPES } from "../dts/forms.ts";
import { HEADER, replaceFiles } from "../generated-files.ts";
import { readText, shortDigest, stampsMatch, stampsOf } from "../stamps.ts";

export const typesPathOf = (output: string): string => output.replace(/\.(m?)js$/, ".d.$1ts");

/** Of the interfaces in declarations whose header has no digest. */
const FIRST_INTERFACES_DIGEST = "950623fe44d73329";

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

function stampsOfModule(
  { as, stats }: BakeResult,
  { encoding = "base64", compress = "auto", charset, wasm, scheme = "auto" }: BakeOptions,
  code: string,
): string[] {
  return stampsOf((countsBit) => {
    const files = stats.files.map(({ path, hash, executable }) =>
      as === "bytes" || as === "text" ? hash : [path, hash, countsBit && executable],
    );
    // Nothing is added for a default, so that modules older than an option keep their stamp.
    const later = [...(wasm === false ? ["no-wasm"] : []), ...(scheme === "auto" ? [] : [scheme])];
    return [as, encoding, compress, charset, files, ...later];
  }, code);
}

function isStamped(text: string, result: BakeResult, options: BakeOptions, platform: NodeJS.Platform): boolean {
  const [header] = text.split("\n", 1);
  if (!header.startsWith(`${HEADER} `)) return false;
  const written = header.slice(HEADER.length + 1).split(" ");
  return stampsMatch(written, stampsOfModule(result, options, text.slice(header.length + 1)), platform);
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
    { path: output, text: `${HEADER} ${stampsOfModule(result, options, result.code).join(" ")}\n${result.code}` },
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
