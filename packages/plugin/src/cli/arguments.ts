import { parseArgs } from "node:util";
import { APP_FORMS, type AppOptions, isAppForm, isNameFor, kindOfFile, NAME_RULES, withArticle } from "@baked/apps";
import { FORMS, invalidOption } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";

export const HELP = `Usage: unplugin-baked PATH -o out.js [options]
       unplugin-baked FOLDER --as program -o app.cjs [options]
       unplugin-baked FOLDER --as executable -o app [options]
       unplugin-baked FOLDER --as page -o app.html [options]
       unplugin-baked PATH --list [--json] [options]

Bakes a file or a directory into a module that imports nothing, and writes its types beside it.
With --as program or --as page, makes one file of a Node project or of a static site.
An executable is a program with Node inside, and takes the same options.

  -o, --output FILE    a module (.js or .mjs), a program (.js, .cjs or .mjs), an executable or a page (.html)
      --as FORM        bytes, text, file, dir, url, path, program, executable or page
                       (default: page for an .html output, else bytes for a file and dir for a directory)
      --check          write nothing; exit with 1 if the output is out of date
      --list           print each file's raw and stored size, and what was skipped
      --json           print that list as JSON
  -q, --quiet          print only warnings and errors

      --entry FILE     what starts a program or a page, relative to the folder
      --base PATH      the URL path that a page's site was built for (default: /)
      --location MODE  the address that a page's scripts see: auto (default), site or file
      --scheme NAME    the kind of URL, for a page's files or for --as url: auto (default), blob or data
      --precompressed  answer a page's .br and .gz files unpacked, as a server does
      --packages NAME  carry this package in a program, in place of the default; may repeat;
                       "imported" carries what the entry imports, "all" the folder's node_modules
                       as it lies, and "false" none
      --files GLOB     also carry these files in a program, from the project's root; may repeat
      --writable PATH  a folder or file in which a program keeps data; may repeat
      --chdir          start a program in its own folder
      --platform NAME  leave out binaries for other platforms than this, such as linux-x64
      --node PATH      the Node that an executable carries (default: the running one)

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
  entry: { type: "string" },
  base: { type: "string" },
  location: { type: "string" },
  scheme: { type: "string" },
  precompressed: { type: "boolean" },
  writable: { type: "string", multiple: true },
  chdir: { type: "boolean" },
  platform: { type: "string" },
  node: { type: "string" },
  packages: { type: "string", multiple: true },
  files: { type: "string", multiple: true },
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
  /** As they were typed: the baking checks them. */
  options: AppOptions & { as?: string };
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

const APP_FLAGS = [
  "entry",
  "base",
  "location",
  "precompressed",
  "packages",
  "files",
  "writable",
  "chdir",
  "platform",
] as const;

const SAMPLE_NAMES = { program: "app.cjs", executable: "app", page: "app.html" };

function checkOutputName(output: string, as: string | undefined): void {
  if (isAppForm(as)) {
    if (!isNameFor(as, output))
      throw usageError(`The output is ${withArticle(as)}, so "${output}" must ${NAME_RULES[as]}.`);
  } else if (!/\.m?js$/.test(output)) {
    const hint = output.endsWith(".cjs")
      ? " For a Node program, add --as program."
      : /(?:^|[\\/])[^.]+$|\.exe$/.test(output)
        ? " For an executable, add --as executable."
        : "";
    throw usageError(`The output is an ES module, so "${output}" must end in .js or .mjs.${hint}`);
  }
}

function toPackages(values: string[]): AppOptions["packages"] {
  const names = values.flatMap((value) => value.split(","));
  // Beside other names, it is a package's name.
  if (names.join() === "imported") return "imported";
  const word = names.find((name) => name === "all" || name === "false");
  if (word && names.length > 1) throw usageError(`--packages ${word} cannot be given with other packages.`);
  return word ? word === "all" && word : names;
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
  const as = flags.as ?? (output && kindOfFile(output) === "page" ? "page" : undefined);
  const forms: string[] = [...FORMS, ...APP_FORMS];
  if (as !== undefined && !forms.includes(as))
    throw invalidOption("as", as, `the options for ${positionals[0]}`, `one of: ${forms.join(", ")}`);
  if (output !== undefined) checkOutputName(output, as);
  else if (check || !listing)
    throw usageError(isAppForm(as) ? `Name the ${as} with -o ${SAMPLE_NAMES[as]}.` : "Name the module with -o out.js.");
  const misplaced = !isAppForm(as) && APP_FLAGS.find((flag) => flag in flags);
  if (misplaced) throw usageError(`--${misplaced} needs --as program or --as page.`);
  if ("node" in flags && as !== "executable") throw usageError("--node needs --as executable.");
  const options = Object.entries({ ...flags, as }).map(([flag, value]) => [
    flag.replace(/-(.)/, (_, letter) => letter.toUpperCase()),
    flag === "packages" ? toPackages(value as string[]) : value,
  ]);
  if (noWasm) options.push(["wasm", false]);
  return { path: positionals[0], output, check, listing, quiet, options: Object.fromEntries(options) };
}
