// Settles a page's import maps into one list, so that the launcher has only to find the first line that matches.
import type { Mapping } from "@baked/runtime/page/notes";
import { parseURL, specifierToURL } from "@baked/runtime/page/urls";

const entriesOf = (value: unknown): [string, unknown][] =>
  value && typeof value === "object" ? Object.entries(value) : [];

function tablesOf(json: string, base: string): [scope: string | undefined, table: unknown][] {
  try {
    const { imports, scopes } = JSON.parse(json);
    return [
      ["", imports],
      ...entriesOf(scopes).map(([scope, table]): [string | undefined, unknown] => [parseURL(scope, base)?.href, table]),
    ];
  } catch {
    // The browser reports it, as it does when the page is served.
    return [];
  }
}

/** With absolute URLs. The longest scope comes first, then the longest name, then the earliest map. */
export function toMappings(importMaps: string[], base: string): Mapping[] {
  const mappings: Mapping[] = [];
  for (const [scope, table] of importMaps.flatMap((json) => tablesOf(json, base))) {
    for (const [name, value] of entriesOf(table)) {
      const target = typeof value === "string" && specifierToURL(value, base);
      if (target && scope !== undefined) mappings.push([scope, specifierToURL(name, base) ?? name, target]);
    }
  }
  return mappings.sort((a, b) => b[0].length - a[0].length || b[1].length - a[1].length);
}
