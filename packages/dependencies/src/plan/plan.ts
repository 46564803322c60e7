import type { Node } from "@babel/types";
import type { PackageFile } from "@baked/core/internal";

/** What the rewritten code asks of the module beside it. */
export type Answer =
  | { kind: "filename" | "dirname" | "url" | "meta" }
  /** The platform's own `require`, from the module's place in the copy or from beside the bundle. */
  | { kind: "requireInCopy" | "requireOutside" }
  | { kind: "pathOf" | "urlOf" | "addon" | "assetURL" | "blobURL"; file: PackageFile };

/** What takes an expression's place. `bundled` is a lazy `require` that the host can see. */
export type Service = Answer | { kind: "bundled"; specifier: string } | { kind: "text"; code: string };

export interface Edit {
  node: Node;
  service: Service;
  /** Gives the new code, from that for the service's answer. */
  wrap?(answer: string): string;
}

/** What a module needs, and how it is to get it. */
export interface Plan {
  edits: Edit[];
  files: PackageFile[];
  /** Paths that lead to nothing. */
  missing: string[];
  /** What it does that will not work in a bundle. Each goes on from the module's name. */
  doubts: string[];
  /** The same, for the report: what is most likely harmless. */
  remarks: string[];
}

export const emptyPlan = (): Plan => ({ edits: [], files: [], missing: [], doubts: [], remarks: [] });
