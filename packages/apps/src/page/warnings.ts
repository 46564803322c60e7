// What the build can tell will not work in the one file.
import { listSome } from "@baked/core/internal";
import { keyToName } from "@baked/runtime/page/urls";
import { DEFAULT_LEGACY } from "./charset.ts";
import type { Page } from "./markup.ts";
import { findNamedPrecompressed } from "./precompressed.ts";
import type { Script } from "./script.ts";
import type { Site } from "./site.ts";
import type { Texts } from "./texts.ts";

interface Limit {
  isMetBy(source: string): boolean;
  /** Follows the names of the scripts. */
  message: string;
}

const LIMITS: Limit[] = [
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

/** A script of either kind. `changes` is the script's own list, so what is added to it takes effect. */
export interface AnyScript extends Omit<Script, "specifiers"> {
  /** Of its file, or of its page. */
  key: string;
  source: string;
}

const toAnyScript = (key: string, source: string, { changes, isUnreadable }: Script): AnyScript => ({
  key,
  source,
  changes,
  isUnreadable,
});

export const allScripts = ({ pages, scripts }: Texts): AnyScript[] => [
  ...[...pages].flatMap(([key, page]) => page.scripts.map((script) => toAnyScript(key, script.source, script))),
  ...[...scripts].map(([key, script]) => toAnyScript(key, script.text, script)),
];

/** One warning, or none if there are no keys. The message follows their names. */
export const warnAbout = (label: string, keys: string[], message: string): string[] =>
  keys.length ? [`In ${label}, ${listSome([...new Set(keys)].map(keyToName))} ${message}.`] : [];

export function findWarnings(
  texts: Texts,
  scripts: AnyScript[],
  site: Site,
  label: string,
  isUnpacked: boolean,
): string[] {
  const aboutScripts = (isMeant: (script: AnyScript) => boolean, message: string): string[] =>
    warnAbout(
      label,
      scripts.filter(isMeant).map(({ key }) => key),
      message,
    );
  const aboutPages = (isMeant: (page: Page) => boolean, message: string): string[] =>
    warnAbout(
      label,
      [...texts.pages].flatMap(([key, page]) => (isMeant(page) ? [key] : [])),
      message,
    );
  return [
    ...warnAbout(
      label,
      isUnpacked ? [] : findNamedPrecompressed(texts, site),
      "will arrive still compressed. Set precompressed if the app counts on its server for Content-Encoding, and not if it unpacks the file itself",
    ),
    ...aboutScripts(
      ({ isUnreadable }) => isUnreadable,
      "could not be read as JavaScript, so its imports will not be answered. Check it for a syntax error",
    ),
    ...aboutPages(
      ({ isCharsetUnknown }) => isCharsetUnknown,
      `is not UTF-8 and names no charset, so it was read as ${DEFAULT_LEGACY}. Name its charset in a tag such as <meta charset="Shift_JIS">, or save it as UTF-8`,
    ),
    ...aboutPages(
      ({ hasStrictPolicy }) => hasStrictPolicy,
      "has a Content-Security-Policy that forbids the launcher. blob: was added where it was missing, but Trusted Types and the hashes of inline code can still stop the page. Allow blob: and drop those, or remove the policy",
    ),
    ...LIMITS.flatMap(({ isMetBy, message }) => aboutScripts(({ source }) => isMetBy(source), message)),
  ];
}
