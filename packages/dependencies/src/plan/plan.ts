// What the analysis finds of one module. It holds no syntax, so that it can be kept between builds.
import type { Node } from "@babel/types";
import type { Package, PackageFile } from "@baked/core/internal";

/** What the rewritten code asks of the module beside it. */
export type Service =
  | { kind: "filename" | "dirname" | "url" | "require" | "parent" | "main" }
  /** With `needsHost`, it may be asked for what only the bundle's own `import.meta` knows. */
  | { kind: "meta"; needsHost: boolean }
  /** These take the code that they stand around as their argument. */
  | { kind: "toInstall" | "toCopy" | "specifier" }
  | { kind: "importOutside"; specifier: string }
  | { kind: "addon"; file: PackageFile; key: string }
  /** `suffix` is the URL's query and fragment. */
  | { kind: "assetURL" | "blobURL"; file: PackageFile; key: string; suffix: string }
  | { kind: "text"; code: string };

/** An import of a package that is not installed. A host may know better, by an alias or a plugin. */
export interface Absence {
  specifier: string;
  isRequire: boolean;
  /** Nothing shows that the package expects to do without it. */
  isSuspect: boolean;
}

export interface Edit {
  start: number;
  end: number;
  service: Service;
  /** Code to stand on either side of the service's. */
  around?: [before: string, after: string];
  absence?: Absence;
}

/** What a module needs, and how it is to get it. */
export interface Plan {
  edits: Edit[];
  files: PackageFile[];
  /** What its `require` loads from the bundle: the name that it is asked for, and a specifier for the host. */
  bundled: [name: string, specifier: string][];
  /** Where specifiers lead, for its `require` and for `import.meta.resolve`. */
  resolved: { specifier: string; key: string; by: "require" | "import" }[];
  /** What it seems to need and is not there, as paths from the package's root. */
  missing: string[];
  /** What it does that will not work in a bundle. Each goes on from the module's name. */
  doubts: string[];
  /** The same, for the report: what is most likely harmless. */
  remarks: string[];
  /** It loads or resolves modules whose names it does not show. */
  loadsUnseen: boolean;
}

export interface ModulePlan extends Plan {
  isModule: boolean;
  bodyStart: number;
  /** The packages that its keys lead to. */
  known: { key: string; owner: Package }[];
}

/** What one rule adds to a plan. */
export type Verdict = Partial<Plan>;

export const merge = (verdicts: Verdict[]): Plan => ({
  edits: verdicts.flatMap(({ edits = [] }) => edits),
  files: verdicts.flatMap(({ files = [] }) => files),
  bundled: verdicts.flatMap(({ bundled = [] }) => bundled),
  resolved: verdicts.flatMap(({ resolved = [] }) => resolved),
  missing: verdicts.flatMap(({ missing = [] }) => missing),
  doubts: verdicts.flatMap(({ doubts = [] }) => doubts),
  remarks: verdicts.flatMap(({ remarks = [] }) => remarks),
  loadsUnseen: verdicts.some(({ loadsUnseen }) => loadsUnseen),
});

/** The verdict of the first rule that has one. */
export function firstVerdict<Case>(rules: ((given: Case) => Verdict | undefined)[], given: Case): Verdict {
  for (const rule of rules) {
    const verdict = rule(given);
    if (verdict) return verdict;
  }
  return {};
}

export const editOf = (node: Node, service: Service, around?: Edit["around"]): Edit => ({
  start: node.start as number,
  end: node.end as number,
  service,
  around,
});
