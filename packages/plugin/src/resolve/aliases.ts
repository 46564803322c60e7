export interface Alias {
  find: string | RegExp;
  /** Tried in order. */
  replacements: string[];
}

export const matchesAlias = (find: Alias["find"], path: string): boolean =>
  typeof find === "string"
    ? path === find || path.startsWith(find.endsWith("/") ? find : `${find}/`)
    : path.search(find) >= 0;

/** Undefined if no alias matches. */
export function expandAlias(aliases: Alias[], path: string): string[] | undefined {
  const alias = aliases.find(({ find }) => matchesAlias(find, path));
  if (!alias) return;
  const { find, replacements } = alias;
  return replacements.map((to) => (typeof find === "string" ? to + path.slice(find.length) : path.replace(find, to)));
}

/** Reads webpack's notation, which Rspack and Rolldown share: `name$` is exact, and `*` is a wildcard. */
export function readAliasMap(map: object | false | undefined): Alias[] {
  const entries: [string, unknown][] = Array.isArray(map)
    ? map.map(({ name, alias, onlyModule }) => [onlyModule ? `${name}$` : name, alias])
    : Object.entries(map || {});
  return entries.map(([key, value]) => {
    const targets = [value].flat().filter((target) => typeof target === "string");
    if (!/\*|\$$/.test(key)) return { find: key, replacements: targets };
    const pattern = key
      .replace(/\$$/, "")
      .replace(/[^\w*]/g, "\\$&")
      .replace("*", "(.*)");
    return {
      find: new RegExp(`^${pattern}$`),
      replacements: targets.map((target) => target.replaceAll("$", "$$$$").replace("*", () => "$1")),
    };
  });
}
