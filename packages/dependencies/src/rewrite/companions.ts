// A rewritten module gets its answers from two small modules that seem to lie beside it. As an ES module, the first
// keeps the runtime tree-shaken for a CommonJS package; as CommonJS, the second keeps an ES package's `require` lazy.
import { posix } from "node:path";
import { type PackageFile, RUNTIME_ID } from "@baked/core/internal";
import { keyOf } from "../package-files.ts";
import type { Answer } from "../plan/plan.ts";
import type { Part } from "./parts.ts";

const quote = JSON.stringify;

/** @param services Its exports, by name. */
export function answersSource(module: PackageFile, services: Map<string, Answer>, parts: Part[]): string {
  const key = quote(keyOf(module));
  const listOf = (listed: Part[]): string =>
    `[${listed.map((part) => `[${quote(keyOf({ owner: part.owner, name: "" }))}, part${parts.indexOf(part)}]`).join(", ")}]`;
  const pathOf = (file: PackageFile): string =>
    `pathFrom(place(), ${quote(posix.relative(posix.dirname(`/${keyOf(module)}`), `/${keyOf(file)}`))})`;
  const blobURLOf = (file: PackageFile): string =>
    `sharedURL(${quote(keyOf(file))}, ${listOf(parts.filter(({ owner, names }) => owner === file.owner && names.includes(file.name)))})`;

  function answer(service: Answer): string {
    switch (service.kind) {
      case "filename":
        return "place()";
      case "dirname":
        return 'pathFrom(place(), ".")';
      case "url":
        return "pathToURL(place())";
      case "meta":
        return '{ url: pathToURL(place()), filename: place(), dirname: pathFrom(place(), ".") }';
      case "requireInCopy":
        return "requireFrom(place())";
      case "requireOutside":
        return `requireFrom(besideProgram(${key}))`;
      case "pathOf":
        return pathOf(service.file);
      case "urlOf":
        return `pathToURL(${pathOf(service.file)})`;
      case "addon":
        return `requireFrom(place())(${pathOf(service.file)})`;
      case "assetURL":
        return `hasDisk() ? pathToURL(${pathOf(service.file)}) : ${blobURLOf(service.file)}`;
      case "blobURL":
        return blobURLOf(service.file);
    }
  }

  return [
    `import { besideProgram, hasDisk, inCopy, pathFrom, pathToURL, requireFrom, sharedURL } from "${RUNTIME_ID}";`,
    ...parts.map((part, i) => `import part${i} from ${quote(`${part.path}?baked`)};`),
    "var found;",
    `function place() { return found || (found = ${parts.length ? `inCopy(${key}, ${listOf(parts)})` : `besideProgram(${key})`}); }`,
    ...[...services].map(([name, service]) => `export function ${name}() { return ${answer(service)}; }`),
    "",
  ].join("\n");
}

/** @param isEager For a host that cannot read `require`. */
export function requiresSource(specifiers: string[], isEager: boolean): string {
  const loaders = (load: (specifier: string, i: number) => string): string =>
    `[\n${specifiers.map((specifier, i) => `  function () { return ${load(specifier, i)}; },\n`).join("")}];\n`;
  if (!isEager) return `module.exports = ${loaders((specifier) => `require(${quote(specifier)})`)}`;
  const imports = specifiers.map((specifier, i) => `import value${i} from ${quote(specifier)};\n`);
  return `${imports.join("")}export default ${loaders((_, i) => `value${i}`)}`;
}
