import { posix } from "node:path";
import MagicString from "magic-string";
import { keyOf } from "../package-files.ts";
import type { Answer, Edit, Service } from "../plan/plan.ts";
import type { PackageModule } from "../read/module.ts";
import { ANSWERS_SUFFIX, REQUIRES_SUFFIX, type Rewritten, type Target } from "../target.ts";
import { answersSource, requiresSource } from "./companions.ts";
import type { Part } from "./parts.ts";

/** Of two edits that overlap, the outer one stands; of two of one node, the earlier. */
export function outermost(edits: Edit[]): Edit[] {
  let end = 0;
  return edits
    .toSorted((a, b) => Number(a.node.start) - Number(b.node.start) || Number(b.node.end) - Number(a.node.end))
    .filter(({ node }) => Number(node.start) >= end && (end = Number(node.end)));
}

function isESModule({ syntax, file }: PackageModule): boolean {
  if (syntax.hasModuleSyntax || /\.m[jt]s$/.test(file.name)) return true;
  const isCommonJs = ["require", "module", "exports"].some((name) => syntax.globalReads(name).length);
  return !isCommonJs && file.owner.manifest.type === "module" && !/\.c[jt]s$/.test(file.name);
}

/** Every line keeps its number, for hosts that take no source map from a plugin. */
export function applyEdits(
  edits: Edit[],
  parts: Part[],
  module: PackageModule,
  target: Target,
): { rewritten: Rewritten; companions: Map<string, string> } {
  const { code, file } = module;
  const text = new MagicString(code);
  const isModule = isESModule(module);
  const variable = (suffix: string): string => (suffix === ANSWERS_SUFFIX ? "__bakedAnswers" : "__bakedRequires");
  const companion = (suffix: string): string => variable(suffix) + (isModule ? "" : "()");
  const services = new Map<string, Answer>();
  const specifiers: string[] = [];
  const askedFiles: string[] = [];
  const indexIn = (list: string[], item: string): number =>
    list.includes(item) ? list.indexOf(item) : list.push(item) - 1;

  function codeFor(service: Service, lineBreaks: string): string {
    if (service.kind === "text") return service.code + lineBreaks;
    if (service.kind === "bundled")
      return `${companion(REQUIRES_SUFFIX)}[${indexIn(specifiers, service.specifier)}](${lineBreaks})`;
    const name = service.kind + ("file" in service ? indexIn(askedFiles, keyOf(service.file)) : "");
    services.set(name, service);
    return `${companion(ANSWERS_SUFFIX)}.${name}(${lineBreaks})`;
  }

  for (const { node, service, wrap = (answer: string) => answer } of edits) {
    const [start, end] = [Number(node.start), Number(node.end)];
    const space = /[\w$]/.test(code[start - 1] ?? "") ? " " : "";
    text.update(start, end, space + wrap(codeFor(service, code.slice(start, end).replace(/[^\n]/g, ""))));
  }

  const companions = new Map<string, string>();
  if (services.size) companions.set(ANSWERS_SUFFIX, answersSource(file, services, parts));
  if (specifiers.length) companions.set(REQUIRES_SUFFIX, requiresSource(specifiers, !target.readsRequire));
  for (const suffix of companions.keys()) {
    const specifier = JSON.stringify(`./${posix.basename(file.name)}${suffix}`);
    const imported = `${suffix === ANSWERS_SUFFIX ? "* as " : ""}${variable(suffix)}`;
    // First, so that it is ready even for a module in a cycle.
    if (isModule) text.appendLeft(/^#!.*\n/.exec(code)?.[0].length ?? 0, `import ${imported} from ${specifier};`);
    else text.append(`\nfunction ${variable(suffix)}() { return require(${specifier}); }\n`);
  }
  const map: Rewritten["map"] = (source) =>
    ({
      ...text.generateMap({ source, hires: "boundary", includeContent: true }),
      version: 3,
    }) as ReturnType<Rewritten["map"]>;
  return { rewritten: { code: text.toString(), map }, companions };
}
