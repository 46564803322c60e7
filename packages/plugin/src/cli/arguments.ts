import { parseArgs } from "node:util";
import type { BakeOptions } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";

export const HELP = `Usage: unplugin-baked PATH -o out.js [options]
       unplugin-baked PATH --list [--json] [options]

Bakes a file or a directory into a module that imports nothing, and writes its types beside it.

  -o, --output FILE    the module to write (.js or .mjs)
      --as FORM        bytes, text, file, dir, url or path (default: bytes for a file, dir for a directory)
      --check          write nothing; exit with 1 if the output is out of date
      --list           print each file's raw and stored size, and what was skipped
      --json           print that list as JSON
  -q, --quiet          print only warnings and errors

      --encoding NAME  base64 (default), base85 or escape
      --compress NAME  auto (default), deflate, brotli, lzma or false
      --no-wasm        leave out the WebAssembly inflater that large deflated data gets
      --include GLOB   take only these files; may repeat
      --exclude GLOB   leave these out; may repeat
      --dotfiles       take names that start with a dot, except .git and .env*
      --allow-empty    accept a directory that yields no file
      --charset LABEL  how the file was saved, for --as text (default: BOM, else UTF-8)
      --max-size SIZE  fail above this stored size (default: 50MB)
      --warn-size SIZE warn above this stored size (default: 10MB)

  -h, --help
  -v, --version
`;

const FLAGS = {
  output: { type: "string", short: "o" },
  check: { type: "boolean" },
  list: { type: "boolean" },
  json: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  as: { type: "string" },
  encoding: { type: "string" },
  compress: { type: "string" },
  "no-wasm": { type: "boolean" },
  include: { type: "string", multiple: true },
  exclude: { type: "string", multiple: true },
  dotfiles: { type: "boolean" },
  "allow-empty": { type: "boolean" },
  charset: { type: "string" },
  "max-size": { type: "string" },
  "warn-size": { type: "string" },
} as const;

export interface Command {
  path: string;
  output: string | undefined;
  check: boolean;
  listing: "text" | "json" | undefined;
  quiet: boolean;
  options: BakeOptions;
}

export const usageError = (fault: string): BakedError => new BakedError("EUSAGE", `${fault} See --help.`);

function readFlags(args: string[]) {
  // Options may be spelled as in a config, too.
  const dashed = args.map((arg) =>
    arg.replace(/^--(?:allowEmpty|maxSize|warnSize)\b/, (flag) => flag.replace(/[A-Z]/, "-$&").toLowerCase()),
  );
  try {
    return parseArgs({ args: dashed, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw usageError(`${(error as Error).message.split(/\.\s|\n/)[0].replace(/\.$/, "")}.`);
  }
}

export function parseCommand(args: string[]): Command | "help" | "version" {
  const { values, positionals } = readFlags(args);
  const { help, version, output, check = false, list, json, quiet = false, "no-wasm": noWasm, ...flags } = values;
  if (help) return "help";
  if (version) return "version";
  if (!positionals.length) throw usageError("Name a file or a directory to bake.");
  if (positionals.length > 1)
    throw usageError(`Name one path, not ${positionals.length}. Put globs in quotes, after --include.`);
  const listing = json ? "json" : list ? "text" : undefined;
  if (output === undefined && (check || !listing)) throw usageError("Name the module with -o out.js.");
  if (output !== undefined && !/\.m?js$/.test(output))
    throw usageError(`The output is an ES module, so "${output}" must end in .js or .mjs.`);
  const options = Object.entries(flags).map(([flag, value]) => [
    flag.replace(/-(.)/, (_, letter) => letter.toUpperCase()),
    value,
  ]);
  if (noWasm) options.push(["wasm", false]);
  return { path: positionals[0], output, check, listing, quiet, options: Object.fromEntries(options) };
}
