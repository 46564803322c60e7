// A rewritten module gets its answers from two small modules that seem to lie beside it. As an ES module, the first
// keeps the runtime tree-shaken for a CommonJS package; as CommonJS, the second keeps an ES package's `require` lazy.
import { posix } from "node:path";
import { type PackageFile, RUNTIME_ID } from "@baked/core/internal";
import { keyOf, rootKeyOf } from "../package-files.ts";
import type { ModulePlan, Service } from "../plan/plan.ts";
import type { Copy } from "./copies.ts";
import type { Part } from "./parts.ts";

/** What a module is given. */
export interface Provision {
  file: PackageFile;
  plan: ModulePlan;
  parts: Part[];
  copies: Copy[];
  sendsFiles: boolean;
}

export type Answer = Exclude<Service, { kind: "text" }>;

const HELPERS =
  "hasDisk, importOutside, lazyCopy, locate, metaFor, notMain, parentOf, pathToURL, requireFor, requireOutside, sharedURL, toCopy, toInstall";

const quote = JSON.stringify;

function partsSource(listed: Part[], { parts }: Provision): string {
  return `[${listed.map((part) => `[${quote(rootKeyOf(part.owner))}, part${parts.indexOf(part)}]`).join(", ")}]`;
}

/** Declares the runtime's `Asker`. */
function askerSource(provision: Provision): string[] {
  const { file, plan, parts, copies } = provision;
  const places = copies.flatMap(({ holds }, i) =>
    holds.flatMap((owner) => {
      const keys = plan.known.filter((known) => known.owner === owner).map(({ key }) => key);
      return (keys.length ? keys : [rootKeyOf(owner)]).map(
        (key) => `[${quote(key)}, copy${i}, ${quote(rootKeyOf(owner))}]`,
      );
    }),
  );
  const declarations = copies.map(({ owner, name, holds }, i) => {
    const own = partsSource(
      parts.filter((part) => holds.includes(part.owner)),
      provision,
    );
    const directory = owner === file.owner ? posix.dirname(keyOf(file)) : rootKeyOf(owner);
    return `var copy${i} = /* @__PURE__ */ lazyCopy("${name}", ${own}, ${quote(directory)}${provision.sendsFiles ? ", true" : ""});`;
  });
  const trace = "function () { return Error().stack; }";
  return [
    ...declarations,
    `var asker = { key: ${quote(keyOf(file))}, trace: ${trace}, places: [${places.join(", ")}] };`,
  ];
}

/** An expression, which may use the function's argument, `given`. */
function answerSource(answer: Answer, provision: Provision): string {
  const { file, plan, parts, copies } = provision;
  const pathAt = (key: string): string => `locate(asker, ${quote(key)})`;
  const resolvedBy = (wanted: string): string =>
    `new Map(${quote(plan.resolved.filter(({ by }) => by === wanted).map(({ specifier, key }) => [specifier, key]))})`;
  const blobURLOf = (asset: PackageFile, suffix: string): string => {
    const holders = parts.filter(({ owner, names }) => owner === asset.owner && names.includes(asset.name));
    return `sharedURL(${quote(keyOf(asset))}, ${partsSource(holders, provision)}, ${quote(suffix)})`;
  };
  const once = (source: string): string => `made.${answer.kind} || (made.${answer.kind} = ${source})`;

  switch (answer.kind) {
    case "filename":
      return pathAt(keyOf(file));
    case "dirname":
      return pathAt(posix.dirname(keyOf(file)));
    case "url":
      return `pathToURL(${pathAt(keyOf(file))})`;
    case "meta":
      return once(`metaFor(asker, ${resolvedBy("import")}, given)`);
    case "main":
      return "notMain()";
    case "parent":
      return once("parentOf(asker)");
    case "require":
      return copies.length || plan.bundled.length || plan.resolved.length
        ? once(`requireFor(asker, new Map(given), ${resolvedBy("require")})`)
        : once("requireOutside(asker)");
    case "importOutside":
      return `importOutside(asker, ${quote(answer.specifier)})`;
    case "specifier":
      return "String(given)";
    case "toInstall":
    case "toCopy":
      return `${answer.kind}(asker, given)`;
    case "addon":
      return `requireOutside(asker)(${pathAt(answer.key)})`;
    case "assetURL":
      return `hasDisk() ? new URL(pathToURL(${pathAt(answer.key)}) + ${quote(answer.suffix)}) : ${blobURLOf(answer.file, answer.suffix)}`;
    case "blobURL":
      return blobURLOf(answer.file, answer.suffix);
  }
}

/** @param answers Its exports, by name. */
export const answersSource = (answers: Map<string, Answer>, provision: Provision): string =>
  [
    `import { ${HELPERS} } from "${RUNTIME_ID}";`,
    ...provision.parts.map((part, i) => `import part${i} from ${quote(`${part.path}?baked`)};`),
    ...askerSource(provision),
    "var made = {};",
    ...[...answers].map(
      ([name, answer]) => `export function ${name}(given) { return ${answerSource(answer, provision)}; }`,
    ),
    "",
  ].join("\n");

/** @param isEager For a host that cannot read `require`. */
export function requiresSource(bundled: ModulePlan["bundled"], isEager: boolean): string {
  const entries = [...new Map(bundled)];
  const loaders = (load: (specifier: string, i: number) => string): string =>
    `[\n${entries.map(([name, specifier], i) => `  [${quote(name)}, function () { return ${load(specifier, i)}; }],\n`).join("")}];\n`;
  if (!isEager) return `module.exports = ${loaders((specifier) => `require(${quote(specifier)})`)}`;
  const imports = entries.map(([, specifier], i) => `import value${i} from ${quote(specifier)};\n`);
  return `${imports.join("")}export default ${loaders((_, i) => `value${i}`)}`;
}
