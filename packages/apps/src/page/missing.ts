// The warning about URLs that name no file.
import { formatCount, remembered } from "@baked/core/internal";
import type { Mapping } from "@baked/runtime/page/notes";
import { folderOf, keyToName, withoutQuery } from "@baked/runtime/page/urls";
import type { Script } from "./script.ts";
import type { Site } from "./site.ts";
import type { Texts } from "./texts.ts";

/** Beyond this many, a list of missing files has made its point. */
const MOST_NAMED = 10;

/** A path with no extension. Where there is a router, the start page answers it. */
const ROUTE = /\/[^./]*$/;

/** Each path that names no file, with the first file that asks for it and how that spells it. */
function findMissing(
  { pages, scripts, sheets, manifests }: Texts,
  site: Site,
  hasRouter: boolean,
): Map<string, string> {
  const missing = new Map<string, string>();
  /** Scripts that no page loads may be a library's spare parts, whose imports do not matter. */
  const loaded = new Map<string, Mapping[]>();
  const check = (path: string | undefined, url: string, key: string, isVisit = false): string | undefined => {
    const found = site.find(path, isVisit);
    // A URL with braces in it is a template's, which a script will fill in.
    if (path && !found && !missing.has(path) && !/\{\{|\$\{/.test(url))
      missing.set(path, `${url} (in ${keyToName(key)})`);
    return found;
  };
  const load = (key: string | undefined, mappings: Mapping[]): void => {
    if (key && scripts.has(key) && !loaded.has(key)) loaded.set(key, mappings);
  };
  const checkImports = ({ specifiers }: Script, key: string, from: string, mappings: Mapping[]): void => {
    for (const specifier of specifiers)
      load(check(site.pathOfImport(specifier, from, mappings), specifier, key), mappings);
  };
  for (const [key, page] of pages) {
    const [from, mappings] = [site.urlOf(key, page.base), site.mappingsOf(key, page)];
    for (const url of page.resources) load(check(site.pathOf(url, from), url, key), mappings);
    for (const script of page.scripts) checkImports(script, key, from, mappings);
  }
  for (const [key, { resources }] of [...sheets, ...manifests]) {
    for (const url of resources) check(site.pathOf(url, site.urlOf(key)), url, key);
  }
  for (const [key, mappings] of loaded) checkImports(scripts.get(key) as Script, key, site.urlOf(key), mappings);
  // The pages of one folder have most of their links in common.
  const followedFrom = remembered((_folder: string) => new Set<string>());
  for (const [key, page] of pages) {
    const from = site.urlOf(key, page.base);
    const followed = followedFrom(folderOf(withoutQuery(from)));
    for (const url of page.visits) {
      const target = url.slice(0, url.search(/#|$/));
      if (followed.has(target)) continue;
      followed.add(target);
      const path = site.pathOf(url, from);
      if (!(hasRouter && ROUTE.test(path ?? ""))) check(path, url, key, true);
    }
  }
  return missing;
}

function adviceFor(missing: Map<string, string>, { pages }: Texts, site: Site): string {
  const hasBaseTag = [...pages.values()].some(({ base }) => base?.startsWith("/"));
  const [base] = [...missing].flatMap(
    ([path, use]) => ((hasBaseTag || use.startsWith("/")) && site.baseFor(path)) || [],
  );
  if (base) return `If the site was built for the path ${base}, set base to that.`;
  const [packed] = [...missing.keys()].flatMap((path) => site.find(`${path}.br`) ?? site.find(`${path}.gz`) ?? []);
  return packed
    ? `If a server would send ${packed} in its place, set precompressed.`
    : "Add what is missing, or check include, exclude and dotfiles.";
}

export function warnOfMissing(texts: Texts, site: Site, label: string, hasRouter: boolean): string[] {
  const missing = findMissing(texts, site, hasRouter);
  if (!missing.size) return [];
  const named = [...missing.values()].slice(0, MOST_NAMED).join(", ") + (missing.size > MOST_NAMED ? ", …" : "");
  return [`${label} has no file for ${formatCount(missing.size, "URL")}: ${named}. ${adviceFor(missing, texts, site)}`];
}
