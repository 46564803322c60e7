// Turns a module into the body of a function, for where the launcher cannot have a cycle of modules linked.
import type * as babel from "@babel/types";
import { type Binding, type Dependency, type FunctionForm, SPECIFIER, TEXT } from "@baked/runtime/page/notes";
import { type Change, toEdits } from "./edits.ts";
import { parse } from "./parser.ts";

const DEFAULT_LOCAL = "__baked_default";

type Request = babel.ImportDeclaration | babel.ExportAllDeclaration | babel.ExportNamedDeclaration;

const nameOf = (node: babel.Identifier | babel.StringLiteral): string => ("name" in node ? node.name : node.value);

function declaredNames(node: babel.Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => declaredNames(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return declaredNames(node.id ?? null);
    case "ObjectPattern":
      return node.properties.flatMap(declaredNames);
    case "ArrayPattern":
      return node.elements.flatMap(declaredNames);
    case "ObjectProperty":
      return declaredNames(node.value);
    case "AssignmentPattern":
      return declaredNames(node.left);
    case "RestElement":
      return declaredNames(node.argument);
    default:
      return [];
  }
}

function importedName(specifier: Exclude<Request, babel.ExportAllDeclaration>["specifiers"][number]): string | null {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported);
  if (specifier.type === "ExportSpecifier") return nameOf(specifier.local);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : null;
}

function parseModule(source: string): babel.Program | undefined {
  try {
    return parse(source, { sourceType: "module", attachComment: false }).program;
  } catch {
    return undefined;
  }
}

/**
 * Undefined for a module with a syntax error, which the browser will report.
 * @param moduleChanges Those that it has as a module.
 */
export function toFunctionForm(source: string, moduleChanges: Change[]): FunctionForm | undefined {
  const isPlain = !moduleChanges.some(({ kind }) => kind === SPECIFIER) && !/\bexport\b|^#!/.test(source);
  const program = isPlain ? { body: [], interpreter: null } : parseModule(source);
  if (!program) return undefined;
  const changes = moduleChanges.filter(({ kind }) => kind !== SPECIFIER);
  const inherited = changes.length;
  const dependencies: Dependency[] = [];
  const exports: [exported: string, local: string][] = [];
  const replace = (start: unknown, end: unknown, text: string): void => {
    changes.push({ start: start as number, end: end as number, kind: TEXT, text });
  };

  function addDependency(statement: Request, specifier: string): void {
    const isExportedWhole = statement.type === "ExportAllDeclaration";
    const bindings = (isExportedWhole ? [] : statement.specifiers).map((item): Binding => {
      if (!("exported" in item)) return [item.local.name, importedName(item)];
      const local = `__baked_${exports.length}`;
      exports.push([nameOf(item.exported), local]);
      return [local, importedName(item)];
    });
    const type = statement.attributes?.find(({ key }) => nameOf(key) === "type")?.value.value;
    dependencies.push(type ? [specifier, bindings, isExportedWhole, type] : [specifier, bindings, isExportedWhole]);
  }

  function exportDefault({ start, end, declaration }: babel.ExportDefaultDeclaration): void {
    const [name] = declaration.type === "Identifier" ? [] : declaredNames(declaration);
    exports.push(["default", name ?? DEFAULT_LOCAL]);
    if (name) replace(start, declaration.start, ";");
    else if (declaration.type === "FunctionDeclaration") {
      // It stays a declaration, so that it is hoisted.
      const head = `;${declaration.async ? "async " : ""}function${declaration.generator ? "*" : ""} ${DEFAULT_LOCAL}(`;
      const [first] = declaration.params;
      replace(start, (first ?? declaration.body).start, first ? head : `${head})`);
    } else {
      replace(start, declaration.extra?.parenStart ?? declaration.start, `;const ${DEFAULT_LOCAL}=`);
      replace(end, end, ";");
    }
  }

  for (const statement of program.body) {
    if (statement.type === "ExportDefaultDeclaration") exportDefault(statement);
    else if ("source" in statement && statement.source) {
      addDependency(statement as Request, statement.source.value);
      replace(statement.start, statement.end, ";");
    } else if (statement.type === "ExportNamedDeclaration") {
      const { declaration = null, specifiers } = statement;
      for (const name of declaredNames(declaration)) exports.push([name, name]);
      for (const item of specifiers) exports.push([nameOf(item.exported), importedName(item) as string]);
      replace(statement.start, declaration?.start ?? statement.end, ";");
    }
  }
  const getters = exports.map(([name, local]) => `arguments[0](${JSON.stringify(name)},()=>${local});`);
  replace(0, program.interpreter?.end ?? 0, `"use strict";${getters.join("")}yield;`);
  // Of two insertions at one place, ours stand outside those that were there.
  const own = changes.splice(inherited);
  const isOpening = ({ start, end }: Change): boolean => start < end || !start;
  return [
    toEdits([...own.filter(isOpening), ...changes, ...own.filter((change) => !isOpening(change))], source),
    dependencies,
  ];
}
