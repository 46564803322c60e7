// A chunk that the user lays out takes in what its modules import. With the runtime in it, every other
// baked import would load that chunk, however large and lazy it was meant to be.

import { RUNTIME_ID } from "@baked/core/internal";
import type { CodeSplittingGroup, OutputOptions as RolldownOutput } from "rolldown";
import type { OutputOptions } from "rollup";
import { BAKED_QUERY } from "../../imports/baked-query.ts";

const RUNTIME = `\0${RUNTIME_ID}`;
const RUNTIME_CHUNK = "baked-runtime";

interface Graph {
  getModuleInfo(id: string): { importers: readonly string[] } | null;
}

/** The runtime's own chunk, if a module that imports it statically, at any remove, is given one. */
function runtimeChunk(graph: Graph, hasChunk: (id: string) => unknown): string | undefined {
  const ids = new Set(graph.getModuleInfo(RUNTIME)?.importers);
  for (const id of ids) for (const importer of graph.getModuleInfo(id)?.importers ?? []) ids.add(importer);
  return [...ids].some((id) => hasChunk(id)) ? RUNTIME_CHUNK : undefined;
}

function withRuntime(chunks: NonNullable<OutputOptions["manualChunks"]>): OutputOptions["manualChunks"] {
  if (typeof chunks === "function")
    return (id, graph) =>
      chunks(id, graph) ?? (id === RUNTIME ? runtimeChunk(graph, (other) => chunks(other, graph)) : undefined);
  const listed = Object.values(chunks).flat();
  const isDrawnIn = !listed.includes(RUNTIME_ID) && listed.some((id) => BAKED_QUERY.test(id));
  return isDrawnIn ? { [RUNTIME_CHUNK]: [RUNTIME_ID], ...chunks } : chunks;
}

function runtimeGroup(groups: CodeSplittingGroup[]): CodeSplittingGroup {
  const name: CodeSplittingGroup["name"] = (_, graph) => {
    const hasChunk = (id: string): boolean =>
      groups.some(
        ({ test = "", name }) =>
          (typeof test === "function" ? test(id) : id.search(test) >= 0) &&
          (typeof name === "string" || name(id, graph)),
      );
    return hasChunk(RUNTIME) ? undefined : runtimeChunk(graph, hasChunk);
  };
  const priority = Math.max(...groups.map((group) => group.priority ?? 0)) + 1;
  return { name, test: new RegExp(`${RUNTIME_ID}$`), priority, minSize: 0, minShareCount: 1 };
}

export function withRuntimeApart(output: OutputOptions): OutputOptions | null {
  const { codeSplitting } = output as RolldownOutput;
  if (typeof codeSplitting === "object" && codeSplitting.groups?.length) {
    const groups = [...codeSplitting.groups, runtimeGroup(codeSplitting.groups)];
    return { ...output, codeSplitting: { ...codeSplitting, groups } } as OutputOptions;
  }
  return output.manualChunks ? { ...output, manualChunks: withRuntime(output.manualChunks) } : null;
}
