// What the build can tell will not work in the one file.
import { formatCount, listSome } from "@baked/core/internal";
import type { Mapping } from "@baked/runtime/page/notes";
import type { Script } from "./script.ts";
import type { Site } from "./site.ts";
import type { Texts } from "./texts.ts";

/** Beyond this many, a list of missing files has made its point. */
const MOST_NAMED = 10;

interface Limit {
  isMetBy(source: string): boolean;
  /** Follows the names of the scripts. */
  message: string;
}

const LIMITS: Limit[] = [
  {
    isMetBy: (source) =>
      /\.(?:push|replace)State\([^()]*,\s*["'`]\/[^"'`]/.test(source) ||
      (/\.pushState\b|["'`]pushState["'`]/.test(source) && source.includes("popstate") && /\bpathname\b/.test(source)),
    message:
      "may route by the URL's path (history.pushState). On file:// the path is the file's own and cannot change. Have the router use the fragment (hash mode), if it does not already",
  },
  {
    isMetBy: (source) => /\bserviceWorker\??\.register\(/.test(source),
    message:
      "registers a service worker, which no browser starts from file:// or from inside a page. Make sure that the app runs without it",
  },
  {
    isMetBy: (source) => /\bnew SharedWorker\(/.test(source) && !/typeof (?:\w+\.)?SharedWorker/.test(source),
    message: "starts a SharedWorker, whose script has to have a URL of its own. Use a Worker",
  },
  {
    // A script that asks whether it is there has a way to do without.
    isMetBy: (source) =>
      /\bnew SharedArrayBuffer\(|\bWebAssembly\.Memory\(\{[^}]*\bshared["']?\s*:\s*(?:true|!0)/.test(source) &&
      !/typeof (?:\w+\.)?SharedArrayBuffer|crossOriginIsolated/.test(source),
    message:
      "may use SharedArrayBuffer, which needs headers that only a server can send. If the app fails on file://, use a build without threads",
  },
  {
    isMetBy: (source) => /\bstorage\??\.getDirectory\(/.test(source),
    message:
      "uses the origin private file system (OPFS), which Chromium refuses on file://. Keep data in IndexedDB there",
  },
];

/** Each path that names no file, with the first file that asks for it and how that spells it. */
function findMissing({ pages, scripts, sheets }: Texts, site: Site): Map<string, string> {
  const missing = new Map<string, string>();
  /** Scripts that no page loads may be a library's spare parts, whose imports do not matter. */
  const loaded = new Map<string, Mapping[]>();
  const check = (path: string | undefined, url: string, key: string, isVisit = false): string | undefined => {
    const found = site.find(path, isVisit);
    // A URL with braces in it is a template's, which a script will fill in.
    if (path && !found && !missing.has(path) && !/\{\{|\$\{/.test(url)) missing.set(path, `${url} (in ${key})`);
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
  for (const [key, { resources }] of sheets) {
    for (const url of resources) check(site.pathOf(url, site.urlOf(key)), url, key);
  }
  for (const [key, mappings] of loaded) checkImports(scripts.get(key) as Script, key, site.urlOf(key), mappings);
  for (const [key, page] of pages) {
    for (const url of page.visits) check(site.pathOf(url, site.urlOf(key, page.base)), url, key, true);
  }
  return missing;
}

function describeMissing(missing: Map<string, string>, { pages }: Texts, site: Site, label: string): string {
  const hasBaseTag = [...pages.values()].some(({ base }) => base?.startsWith("/"));
  const named = [...missing.values()].slice(0, MOST_NAMED).join(", ") + (missing.size > MOST_NAMED ? ", …" : "");
  const [base] = [...missing].flatMap(
    ([path, use]) => ((hasBaseTag || use.startsWith("/")) && site.baseFor(path)) || [],
  );
  const advice = base
    ? `If the site was built for the path ${base}, set base to that.`
    : "Add what is missing, or check include, exclude and dotfiles.";
  return `${label} has no file for ${formatCount(missing.size, "URL")}: ${named}. ${advice}`;
}

export function findWarnings(texts: Texts, site: Site, label: string): string[] {
  const missing = findMissing(texts, site);
  const scripts = [
    ...[...texts.pages].flatMap(([key, page]) => page.scripts.map((script) => ({ key, ...script }))),
    ...[...texts.scripts].map(([key, script]) => ({ key, ...script, source: script.text })),
  ];
  const about = (found: { key: string }[], message: string): string[] =>
    found.length ? [`In ${label}, ${listSome([...new Set(found.map(({ key }) => key))])} ${message}.`] : [];
  return [
    ...(missing.size ? [describeMissing(missing, texts, site, label)] : []),
    ...about(
      scripts.filter(({ isUnreadable }) => isUnreadable),
      "could not be read as JavaScript, so its imports will not be answered. Check it for a syntax error",
    ),
    ...about(
      [...texts.pages].flatMap(([key, page]) => (page.hasStrictPolicy ? [{ key }] : [])),
      "has a Content-Security-Policy that forbids the launcher. blob: was added where it was missing, but Trusted Types and the hashes of inline code can still stop the page. Allow blob: and drop those, or remove the policy",
    ),
    ...LIMITS.flatMap(({ isMetBy, message }) =>
      about(
        scripts.filter(({ source }) => isMetBy(source)),
        message,
      ),
    ),
  ];
}
