// An `import()` that the host cannot follow is left as it is, and gets a warning if it seems to mean the package's own code.
import { isRelative } from "../package-files.ts";
import type { Trail } from "../read/locations.ts";
import { excerptOf, type PackageModule } from "../read/module.ts";
import type { Import } from "../read/requires.ts";
import { calleeName, isCall, isLiteral, spellingsOf, UNKNOWN } from "../read/values.ts";
import type { Abilities } from "../target.ts";
import { planAbsentImport } from "./absent.ts";
import { namedByApp } from "./computed.ts";
import { isScript } from "./file-kinds.ts";
import { matchesOf, patternsOf, startsInPackage } from "./patterns.ts";
import type { Verdict } from "./plan.ts";
import { specifiersIn } from "./strings.ts";

const IMPORT_IN_TEXT = /\bimport\s*\(\s*(?:["'`]([^"'`]+))?/;

const namesOwnScript = (module: PackageModule): boolean => specifiersIn(module).some(([, { name }]) => isScript(name));

const isInstalled = (specifier: string, module: PackageModule): boolean =>
  startsInPackage(specifier, module) ||
  (!specifier.includes(UNKNOWN) && module.disk.resolve(specifier, module.file, "import") !== undefined);

function planComputedImport({ node, argument }: Import, trail: Trail, module: PackageModule, host: Abilities): Verdict {
  // A path that is made from the module's place leads into its copy.
  if (trail.uses.some(({ holder }) => holder === argument)) return {};
  const spellings = spellingsOf(argument, module.syntax);
  const isGlob = /^(?:TemplateLiteral|BinaryExpression)$/.test(argument.type) && spellings.every(isRelative);
  if (isGlob && host.expandsImports) return {};
  const meansBundled =
    matchesOf(patternsOf(argument, trail, module), module).length > 0 ||
    spellings.some((spelling) => (spelling === UNKNOWN ? namesOwnScript(module) : isInstalled(spelling, module)));
  return meansBundled
    ? { doubts: [`imports a module by a computed name, in ${excerptOf(node, module)}`] }
    : namedByApp();
}

/** `new Function("name", "return import(name)")` keeps compilers from turning an `import()` into a `require`. */
function planEvaluatedImports(module: PackageModule): Verdict[] {
  const { syntax } = module;
  const evaluations = ["Function", "eval"].flatMap(syntax.globalReads).map(syntax.parentOf).filter(isCall);
  return evaluations.flatMap((call) => {
    const body = calleeName(call, syntax) === "eval" ? call.arguments[0] : call.arguments.at(-1);
    const found = IMPORT_IN_TEXT.exec(spellingsOf(body, syntax)[0]);
    if (!found) return [];
    const meansBundled = found[1] ? isInstalled(found[1], module) : namesOwnScript(module);
    return meansBundled ? { doubts: [`hides an import from bundlers, in ${excerptOf(call, module)}`] } : namedByApp();
  });
}

export const planImports = (trail: Trail, module: PackageModule, host: Abilities): Verdict[] => [
  ...module.imports.map((each) =>
    isLiteral(each.argument) ? planAbsentImport(each, module) : planComputedImport(each, trail, module, host),
  ),
  ...planEvaluatedImports(module),
];
