// A package may import another that is not installed, for a feature that the app does not use. A host would fail the
// build, or fail the program at its start. Node fails only where the import is reached, and so must the bundle.
import type { ImportDeclaration, Node } from "@babel/types";
import { otherPackageOf } from "../package-files.ts";
import type { PackageModule } from "../read/module.ts";
import type { Import } from "../read/requires.ts";
import { keyName } from "../read/syntax.ts";
import { isEager, isLiteral } from "../read/values.ts";
import { type Absence, editOf, type Verdict } from "./plan.ts";

function isMainModule({ file, disk }: PackageModule): boolean {
  const manifest = { owner: file.owner, name: "package.json" };
  const mains = [
    disk.resolve("./", manifest, "require"),
    ...(["require", "import"] as const).map((by) => disk.resolve(file.owner.name, manifest, by)),
  ];
  return mains.some((main) => main?.owner === file.owner && main.name === file.name);
}

/** Undefined if the package is installed, or if the importer could never load without it: that is the host's to report. */
export function absenceOf(
  node: Node,
  specifier: string,
  isRequire: boolean,
  module: PackageModule,
): Absence | undefined {
  const { owner } = module.file;
  const name = otherPackageOf(specifier, owner);
  if (!name || module.disk.dependencyOf(owner, name) || module.disk.resolve(specifier, module.file, "require")) return;
  const { dependencies, optionalDependencies, peerDependencies, devDependencies } = owner.manifest;
  const isRequired = name in { ...dependencies } && !(name in { ...optionalDependencies });
  const isOptional = name in { ...optionalDependencies, ...peerDependencies, ...devDependencies };
  const isCertain = node.type !== "ImportExpression" && isEager(node, module.syntax);
  if (isCertain && (isRequired || isMainModule(module))) return;
  return { specifier, isRequire, isSuspect: isRequired || (isCertain && !isOptional) };
}

/** Declares the same names as the import does. */
function declarationFor({ specifiers }: ImportDeclaration): string {
  const namespace = specifiers.find(({ type }) => type === "ImportNamespaceSpecifier")?.local.name;
  const parts = specifiers.flatMap((part) => {
    if (part.type === "ImportNamespaceSpecifier") return [];
    return `${JSON.stringify(part.type === "ImportSpecifier" ? keyName(part.imported, false) : "default")}: ${part.local.name}`;
  });
  return `var ${namespace ? `${namespace}, ` : ""}{ ${parts.join(", ")} } = ${namespace ? `${namespace} = ` : ""}`;
}

export function planAbsentImport({ node, argument, specifier }: Import, module: PackageModule): Verdict {
  const absence = specifier && isLiteral(argument) ? absenceOf(node, specifier, false, module) : undefined;
  if (!absence) return {};
  if (node.type === "ImportExpression") {
    const unseen = "/* webpackIgnore: true */ /* @vite-ignore */ ";
    return { edits: [{ ...editOf(argument, { kind: "specifier" }, [unseen, ""]), absence }] };
  }
  // TypeScript drops the imports that it finds to be of types.
  if (node.type !== "ImportDeclaration" || /\.[cm]?tsx?$/.test(module.file.name)) return {};
  const service = { kind: "importOutside", specifier: absence.specifier } as const;
  return { edits: [{ ...editOf(node, service, [declarationFor(node), ";"]), absence }] };
}
