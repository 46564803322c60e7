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
/** Where a host's tags go. The edit's text is 0 for the start of the head, 1 for its end, and 2 for the body's end. */
export const HOST_TAGS = 6;
/** What a `<script type="module">` holds, under `scheme: "data"`. The edit's text is its function form, as JSON. */
export const INLINE_MODULE = 7;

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
  /** The names of those that the one file's `<html>` has from the start page. */
  rootAttributes: string[];
  /** Whether scripts see the site's address: always, or only where the file's own is not that of a server. */
  location?: "site" | "routed";
  /** Scripts use `location`, and were left as they are. */
  readsRealLocation?: boolean;
  /** Scripts reach into the documents of frames or objects. */
  opensObjects?: boolean;
}

/** Each is a folder of `parts`, and an export of the launcher. */
export type PartName =
  | "adoption"
  | "caches"
  | "cycles"
  | "manifest"
  | "frames"
  | "inline"
  | "location"
  | "routes"
  | "stage"
  | "storage"
  | "workers";

/** The launcher as the package has it. The pieces share one scope, in which `name` is what each is started by. */
export type LauncherPieces = Record<PartName | "launch" | "unpacker", { code: string; name: string }>;

/**
 * What the build calls on `__baked` around a script's use of `location`: with a value of that name, with the object that
 * has one, and with the origin that a message is meant for.
 */
export type LocationCall = "value" | "owner" | "target";

/** Of the first tag that is the one file's own. What stands before it is a host's. */
export const FIRST_TAG_ID = "baked";

/** The type of the `<script>` elements that hold the blocks. No browser runs it. */
export const BLOCK_TYPE = "baked";

export const isPage = (key: string): boolean => /\.(html?|xhtml)$/i.test(key);
export const isScript = (key: string): boolean => /\.[cm]?js$/i.test(key);
export const isSheet = (key: string): boolean => /\.css$/i.test(key);
export const hasNotes = (key: string): boolean => isPage(key) || isScript(key) || isSheet(key);
