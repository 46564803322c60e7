// Scripts and modules. Each becomes a blob: URL, whose static imports name those of its dependencies.
import { IMPORT_CALL, isScript, type Mapping, SPECIFIER } from "../notes.ts";
import { applyEdits, type Fill } from "../site/files.ts";
import { type Found, find, here, normalize, toLoadedURL } from "../site/find.ts";
import { resourceURL } from "../stand-ins/css.ts";
import { asFragment, blobURL } from "../stand-ins/urls.ts";
import { applyMappings, specifierToURL } from "../urls.ts";

export const quote: (text: unknown) => string = JSON.stringify;

export const scriptTag = (code: string): string => `<script>${code}</script>`;

let mappings: Mapping[] = [];
/** From a module's URL to its stand-in, which is undefined while its imports are being linked. */
const standIns = new Map<string, string | undefined>();
/** Modules that were imported before they had a stand-in. An import map has to close their cycles. */
const unmapped = new Set<string>();

export function useMappings(written: Mapping[]): void {
  mappings = written.map((line) => line.map((part) => specifierToURL(part, here().root) ?? part) as Mapping);
}

export const idOf = (file: Found): string => file.url + file.hash;

export function resolve(specifier: string, importer: string): string | undefined {
  const url = specifierToURL(specifier, importer);
  return applyMappings(mappings, url ? normalize(url) : specifier, normalize(importer)) ?? url;
}

/** The file, or else what to hand to the platform. */
export function findModule(specifier: string, importer: string): Found | string {
  const url = resolve(specifier, importer);
  if (!url) return specifier;
  // Once it is absolute, "/a.js" cannot be told from what the app resolved against `location`.
  const isMapped = url !== specifierToURL(specifier, importer);
  return find(isMapped ? url : specifier, importer) ?? toLoadedURL(url);
}

/** @param link Gives the URL by which a static import reaches a file. */
export const fillScript =
  (url: string, link: (file: Found) => string = scriptURL): Fill =>
  (kind, specifier) => {
    if (kind !== SPECIFIER)
      return kind === IMPORT_CALL ? `__baked.import(${quote(url)},` : `__baked.meta(${quote(url)})`;
    const module = findModule(specifier, url);
    return quote(typeof module === "string" ? module : link(module));
  };

/** One URL for each module, so that it runs once. */
export function scriptURL(file: Found, spelling: string = file.key): string {
  const id = idOf(file);
  if (!isScript(file.key)) return standIns.get(id) ?? (standIns.set(id, resourceURL(file)).get(id) as string);
  if (!standIns.has(id)) {
    standIns.set(id, undefined);
    const parts = applyEdits(file.contents(), fillScript(id));
    standIns.set(id, blobURL([...parts, `\n//# sourceURL=${file.url}`]) + asFragment(spelling));
  }
  const standIn = standIns.get(id);
  if (!standIn) unmapped.add(id);
  return standIn ?? `baked:${id}`;
}

export function addImportMap(imports: Record<string, unknown>): void {
  const script = Object.assign(document.createElement("script"), { type: "importmap", text: quote({ imports }) });
  document.head.appendChild(script).remove();
}

/** Call it after linking and before loading. */
export function closeCycles(): void {
  if (unmapped.size) addImportMap(Object.fromEntries([...unmapped].map((id) => [`baked:${id}`, standIns.get(id)])));
  unmapped.clear();
}

export const reachesNewCycle = (file: Found): boolean =>
  !standIns.has(idOf(file)) && !!file.contents().notes.asFunction;
