// What the build and the launcher agree on. A page, a script or a style sheet is stored as one line of JSON, its notes,
// and then its own bytes. So `fetch` gives it exactly, and the launcher needs no parser to run it.

/** Puts the edit's text in place of the range. */
export const TEXT = 0;
/** A static import's specifier, with its quotes. The edit's text is its value. */
export const SPECIFIER = 1;
/** A dynamic import, up to and with its opening bracket. */
export const IMPORT_CALL = 2;
export const IMPORT_META = 3;
/** A start tag that names a URL. The edit's text, if it has one, is the tag with its handlers rewritten. */
export const TAG = 4;
/** What a `<style>` holds. */
export const STYLE = 5;

/** In bytes of UTF-8. `gap` is counted from the end of the edit before. */
export type Edit = [gap: number, length: number, kind: number, text?: string];

/** An imported name of null is the namespace. */
export type Binding = [local: string, imported: string | null];

export type Dependency = [specifier: string, bindings: Binding[], isExportedWhole: boolean, type?: string];

/**
 * A module that reaches a cycle of imports, as the body of an async generator. Its first step calls its argument with
 * a name and a getter for each export, and its second evaluates it.
 */
export type FunctionForm = [edits: Edit[], dependencies: Dependency[]];

/**
 * One line of a page's import maps. The first that matches is the one. A URL of the site is relative to its root,
 * and the scope of the top level is empty.
 */
export type Mapping = [scope: string, name: string, target: string];

export interface Notes {
  /** The file's text, where its bytes are not UTF-8. The edits then apply to this. */
  text?: string;
  edits?: Edit[];
  asFunction?: FunctionForm;
  /** Of a page: its `<base href>`. */
  base?: string;
  mappings?: Mapping[];
  /** Of a page whose doctype gives another rendering mode than the start page's. */
  hasOwnMode?: boolean;
}

export interface PageSettings {
  entry: string;
  /** The URL path that the site was built for. It ends in a slash. */
  base: string;
  /** Of the table of files, with which the blocks begin. */
  tableSize: number;
}

/** Each is a folder of `parts`, and an export of the launcher. */
export type PartName = "cycles" | "frames" | "workers";

/** The launcher as the package has it. The pieces share one scope, in which `name` is what each is started by. */
export type LauncherPieces = Record<PartName | "launch", { code: string; name: string }>;

/** The type of the `<script>` elements that hold the blocks. No browser runs it. */
export const BLOCK_TYPE = "baked";

export const isPage = (key: string): boolean => /\.html?$/i.test(key);
export const isScript = (key: string): boolean => /\.[cm]?js$/i.test(key);
export const isSheet = (key: string): boolean => /\.css$/i.test(key);
export const hasNotes = (key: string): boolean => isPage(key) || isScript(key) || isSheet(key);
