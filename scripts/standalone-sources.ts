import { readFile, writeFile } from "node:fs/promises";
import { parse } from "@babel/parser";
import type { Node } from "@babel/types";
import { Rolldown } from "tsdown";
import type { Declaration, StandaloneSources } from "../packages/core/src/emit/standalone.ts";

/** Minified but for its top-level names, which no local name then shadows. */
async function bundleRuntime(): Promise<string> {
  const { output } = await Rolldown.build({
    input: "packages/runtime/src/embedded.ts",
    write: false,
    transform: { target: "es2020" },
    output: { minify: { mangle: { toplevel: false } }, comments: false },
  });
  const [{ code }] = output;
  if (/export\{[^}]* as /.test(code)) throw new Error("A runtime helper shares its name with another. Rename one.");
  return code;
}

/** The variables that a node mentions, which leaves out the names of properties. */
function variablesIn(node: object): string[] {
  if ((node as Node).type === "Identifier") return [(node as { name: string }).name];
  return Object.entries(node)
    .filter(([field]) => (field !== "key" && field !== "property") || (node as { computed?: boolean }).computed)
    .flatMap(([, child]) => (child && typeof child === "object" ? variablesIn(child) : []));
}

/** One declaration for each top-level name, in their order. */
function splitDeclarations(code: string): Declaration[] {
  const textOf = (node: Node): string => code.slice(node.start as number, node.end as number);
  const parts = parse(code, { sourceType: "module" }).program.body.flatMap((statement): [Node, string][] => {
    if (statement.type === "ExportNamedDeclaration") return [];
    if (statement.type !== "VariableDeclaration") return [[statement, textOf(statement)]];
    return statement.declarations.map((node) => [node, `${statement.kind} ${textOf(node)};`]);
  });
  const names = parts.map(([node, text]) => {
    if ("id" in node && node.id?.type === "Identifier") return node.id.name;
    throw new Error(`The runtime may only declare plain names at its top level, but has: ${text}`);
  });
  return parts.map(([node, text], i) => {
    const mentioned = new Set(variablesIn(node));
    return { name: names[i], code: text, needs: names.filter((name) => mentioned.has(name)) };
  });
}

/** Each with its comment. */
function publicInterfaces(source: string): string {
  return parse(source, { sourceType: "module", plugins: ["typescript"] })
    .program.body.filter((node) => node.type === "ExportNamedDeclaration")
    .filter(({ declaration }) => declaration?.type === "TSInterfaceDeclaration")
    .map(
      ({ leadingComments, start, end }) => `${source.slice(leadingComments?.at(-1)?.start ?? start ?? 0, end ?? 0)}\n`,
    )
    .join("\n");
}

/** The runtime in pieces, so that a self-contained module carries only those that it reaches, and each once. */
export async function writeStandaloneSources(): Promise<void> {
  const sources: StandaloneSources = {
    declarations: splitDeclarations(await bundleRuntime()),
    types: publicInterfaces(await readFile("packages/runtime/src/index.ts", "utf8")),
  };
  await writeFile("dist/standalone.json", JSON.stringify(sources));
}
