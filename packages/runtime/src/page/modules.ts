// Scripts and modules. Each becomes a blob: URL, whose static imports name those of its dependencies.
import { asFragment, blobURL } from "./blobs.ts";
import { resourceURL } from "./css.ts";
import { runAsFunctions } from "./cycles.ts";
import { applyEdits, type Fill } from "./files.ts";
import { IMPORT_CALL, isScript, type Mapping, SPECIFIER } from "./notes.ts";
import { scope } from "./patch.ts";
import { type Found, find, normalize, place, toNetworkURL } from "./site.ts";
import { applyMappings, specifierToURL } from "./urls.ts";

export const quote: (text: unknown) => string = JSON.stringify;

let mappings: Mapping[] = [];
/** From a module's URL to its stand-in, which is undefined while its imports are being linked. */
const standIns = new Map<string, string | undefined>();
/** Modules that were imported before they had a stand-in. An import map has to close their cycles. */
const unmapped = new Set<string>();
const metas = new Map<string, object>();
let takesLateMaps: Promise<unknown> | undefined;

export function useMappings(written: Mapping[]): void {
  mappings = written.map((line) => line.map((part) => specifierToURL(part, place.root) ?? part) as Mapping);
}

export const idOf = (file: Found): string => file.url + file.hash;

function resolve(specifier: string, importer: string): string | undefined {
  const url = specifierToURL(specifier, importer);
  return applyMappings(mappings, url ? normalize(url) : specifier, normalize(importer)) ?? url;
}

/** The file, or else what to hand to the platform. */
export function findModule(specifier: string, importer: string): Found | string {
  const url = resolve(specifier, importer);
  if (!url) return specifier;
  // Once it is absolute, "/a.js" cannot be told from what the app resolved against `location`.
  const isMapped = url !== specifierToURL(specifier, importer);
  return find(isMapped ? url : specifier, importer) ?? toNetworkURL(url);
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

function addImportMap(imports: Record<string, unknown>): void {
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

/** Workers have no import maps, and Firefox takes none once a module has loaded. */
async function canCloseCycles(): Promise<unknown> {
  if (!scope.document) return false;
  if (!takesLateMaps) {
    const probe = "baked:";
    addImportMap({ [probe]: blobURL([]) });
    takesLateMaps = import(probe).catch(() => false);
  }
  return takesLateMaps;
}

export async function importNatively(module: Found | string, type?: string): Promise<object> {
  const url = typeof module === "string" ? module : scriptURL(module);
  closeCycles();
  // A second argument to import() would be a syntax error in older browsers, for every app.
  return type ? (await import(blobURL([`export*as m from${quote(url)}with{type:${quote(type)}}`]))).m : import(url);
}

export async function importModule(importer: string, specifier: unknown, options?: ImportCallOptions): Promise<object> {
  const module = findModule(`${specifier}`, importer);
  if (typeof module !== "string" && reachesNewCycle(module) && !(await canCloseCycles())) return runAsFunctions(module);
  return importNatively(module, options?.with?.type);
}

export function importMeta(url: string): object {
  if (!metas.has(url)) {
    metas.set(url, {
      url,
      resolve(specifier: unknown): string {
        const resolved = resolve(`${specifier}`, url);
        if (resolved) return resolved;
        throw new TypeError(`Failed to resolve module specifier "${specifier}"`);
      },
    });
  }
  return metas.get(url) as object;
}
