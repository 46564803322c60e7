import { posix } from "node:path";
import type { Edit } from "../plan/plan.ts";
import { type Abilities, ANSWERS_SUFFIX, REQUIRES_SUFFIX, type Rewritten } from "../target.ts";
import { type Answer, answersSource, type Provision, requiresSource } from "./companions.ts";
import { type Splice, spliced } from "./splices.ts";

const VARIABLES = { [ANSWERS_SUFFIX]: "__bakedAnswers", [REQUIRES_SUFFIX]: "__bakedRequires" };

type Suffix = keyof typeof VARIABLES;

const isInsertion = ({ start, end }: Edit | Splice): boolean => start === end;

const inserted = (at: number, text: string): Splice => ({ start: at, end: at, text });

/** It stands around its code, where others take its place. */
const isWrap = ({ service }: Edit): boolean => ["toInstall", "toCopy", "specifier"].includes(service.kind);

/** The edits that stand, outer ones first. Of two that replace one node, the earlier stands. */
export function standing(edits: Edit[]): Edit[] {
  // A step's output may be the next one's input.
  const rankOf = (edit: Edit): number => (edit.service.kind === "toInstall" ? 0 : isWrap(edit) ? 1 : 2);
  const sorted = edits
    .filter((edit) => !isInsertion(edit))
    .toSorted((a, b) => a.start - b.start || b.end - a.end || rankOf(a) - rankOf(b));
  let replacedUpTo = 0;
  const stands = (edit: Edit, i: number): boolean => {
    const { start, end, service } = sorted[i - 1] ?? {};
    if (edit.start < replacedUpTo || (edit.start === start && edit.end === end && edit.service.kind === service.kind))
      return false;
    if (!isWrap(edit)) replacedUpTo = edit.end;
    return true;
  };
  return [...edits.filter(isInsertion), ...sorted.filter(stands)];
}

/** Every line keeps its number, for hosts that take no source map from a plugin. */
export function applyEdits(
  code: string,
  provision: Provision,
  host: Abilities,
): { rewritten: Rewritten; companions: Map<string, string> } {
  const { edits, isModule, bodyStart, bundled } = provision.plan;
  const companion = (suffix: Suffix): string => VARIABLES[suffix] + (isModule ? "" : "()");
  const names = new Map<string, string>();
  const answers = new Map<string, Answer>();
  const needsHostMeta =
    host.keepsImportMeta && edits.some(({ service }) => service.kind === "meta" && service.needsHost);

  /** All but the closing bracket. */
  function callOf(answer: Answer): string {
    const identity = JSON.stringify([
      answer.kind,
      "key" in answer && [answer.key, "suffix" in answer && answer.suffix],
      "specifier" in answer && answer.specifier,
    ]);
    const name = names.get(identity) ?? `${answer.kind}${names.size}`;
    names.set(identity, name);
    answers.set(name, answer);
    const call = `${companion(ANSWERS_SUFFIX)}.${name}(`;
    if (answer.kind === "require" && bundled.length) return call + companion(REQUIRES_SUFFIX);
    return answer.kind === "meta" && needsHostMeta ? `${call}import.meta` : call;
  }

  const spaceAt = (start: number): string => (/[\w$]/.test(code[start - 1] ?? "") ? " " : "");
  const replacements = edits
    .filter((edit) => !isWrap(edit))
    .map(({ start, end, service, around: [before, after] = ["", ""] }): Splice => {
      const lineBreaks = code.slice(start, end).replace(/[^\n]/g, "");
      const answer = service.kind === "text" ? service.code + lineBreaks : `${callOf(service)}${lineBreaks})`;
      return { start, end, text: (start === end ? "" : spaceAt(start)) + before + answer + after };
    });
  const wraps = edits.filter(isWrap);
  const openings = wraps.map(({ start, service, around: [before] = [""] }) =>
    inserted(start, spaceAt(start) + before + callOf(service as Answer)),
  );
  const splices = [
    ...replacements.filter(isInsertion),
    ...wraps.map(({ end }) => inserted(end, ")")),
    ...openings,
    ...replacements.filter((each) => !isInsertion(each)),
  ];

  const companions = new Map<Suffix, string>();
  if (answers.size) companions.set(ANSWERS_SUFFIX, answersSource(answers, provision));
  if (bundled.length) companions.set(REQUIRES_SUFFIX, requiresSource(bundled, !host.readsRequire));
  for (const suffix of companions.keys()) {
    const specifier = JSON.stringify(`./${posix.basename(provision.file.name)}${suffix}`);
    const imported = `${suffix === ANSWERS_SUFFIX ? "* as " : ""}${VARIABLES[suffix]}`;
    // First, so that it is ready even for a module in a cycle.
    if (isModule) splices.unshift(inserted(bodyStart, `;import ${imported} from ${specifier};`));
    else splices.push(inserted(code.length, `\nfunction ${VARIABLES[suffix]}() { return require(${specifier}); }\n`));
  }
  const absentImports = edits.flatMap(({ service }) => (service.kind === "importOutside" ? service.specifier : []));
  return { rewritten: { ...spliced(code, splices), absentImports }, companions };
}
