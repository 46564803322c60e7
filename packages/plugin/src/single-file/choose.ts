// Which of a build's outputs is the app, and which of its files starts it.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { binsIn, kindOfFile, mainOf } from "@baked/apps";
import { isSamePath, readManifest, rootRelative } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { SingleFile } from "./options.ts";

/** What a bundler has written to one folder. */
export interface Output {
  /** Absolute. */
  folder: string;
  /** Its entry scripts and its pages, relative to the folder and with forward slashes. */
  entries: string[];
  /** The absolute paths of the modules that went into it. */
  modules: string[];
  /** The start of its assets' URLs, where the bundler has such a setting. */
  base?: string;
  isForBrowser?: boolean;
}

export interface Choice {
  output: Output;
  /** Undefined leaves it to the page, which explains what is missing. */
  entry: string | undefined;
}

const START_PAGE = "index.html";

export const holds = ({ folder }: Output, name: string): boolean => existsSync(join(folder, name));

const pathOf = ({ output, entry = "" }: Choice): string => join(output.folder, entry);

/** The first of these lists that has a choice in it, each choice once. */
function firstFound(...lists: Choice[][]): Choice[] {
  const found = lists.find((list) => list.length) ?? [];
  return [...new Map(found.map((choice) => [pathOf(choice), choice])).values()];
}

function candidates(outputs: Output[], { kind, entry }: SingleFile, root: string): Choice[] {
  const built = outputs
    .flatMap((output) => output.entries.map((name) => ({ output, entry: name })))
    .filter((choice) => kindOfFile(choice.entry) === kind);
  const named = (name: string): Choice[] =>
    firstFound(
      built.filter((choice) => choice.entry === name),
      outputs.filter((output) => holds(output, name)).map((output) => ({ output, entry: name })),
      // From the root, which tells apart two outputs that have the same names.
      built.filter((choice) => isSamePath(pathOf(choice), resolve(root, name))),
    );
  if (entry) return named(entry);
  if (kind === "page") return firstFound(named(START_PAGE), built);

  const manifest = readManifest<object>(root) ?? {};
  const folders = outputs.map(({ folder }) => folder);
  const bins = binsIn(folders, root, manifest);
  const declared = (path?: string): Choice[] => built.filter((choice) => path && isSamePath(pathOf(choice), path));
  return firstFound(
    bins.length === 1 ? declared(bins[0]) : [],
    declared(mainOf(root, manifest)),
    built.filter(({ output }) => !output.isForBrowser),
    built,
  );
}

/** Undefined if no output has the entry that the user named. */
export function chooseOutput(outputs: Output[], singleFile: SingleFile, root: string): Choice | undefined {
  const { kind, entry, file } = singleFile;
  const choices = candidates(outputs, singleFile, root);
  if (choices.length === 1) return choices[0];
  if (choices.length) {
    const paths = choices.map((choice) => rootRelative(root, pathOf(choice))).sort();
    const example = choices.every(({ output }) => output.folder === choices[0].output.folder)
      ? choices.map((choice) => choice.entry).sort()[0]
      : paths[0];
    throw new BakedError(
      "EOPTION",
      `singleFile cannot tell which of ${paths.join(", ")} starts the ${kind}. Choose one, as in singleFile: { file: "${file}", entry: "${example}" }.`,
    );
  }
  if (entry) return;
  if (kind === "page") return { output: outputs.find((output) => output.isForBrowser) ?? outputs[0], entry };
  throw new BakedError(
    "EOPTION",
    `singleFile "${file}" makes a program, but this build has no entry script. Name one with entry, or make a page with a path that ends in .html.`,
  );
}
