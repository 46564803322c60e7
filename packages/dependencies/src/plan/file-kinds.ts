// What a file of a package is for, as far as its name tells.
import { SCRIPT } from "../target.ts";

export const isScript = (name: string): boolean => SCRIPT.test(name);

export const isAddon = (name: string): boolean => name.endsWith(".node");

export const isSharedLibrary = (name: string): boolean => /\.(?:so(?:\.\d+)*|dylib|dll)$/.test(name);

/** Source maps and type declarations. */
export const isForTools = (name: string): boolean => /\.(?:[cm]?[jt]s|css|wasm)\.map$|\.d\.[cm]?ts$|\.flow$/.test(name);

const DOCS = /(?:^|\/)(?:(?:readme|changelog|history|licen[cs]e|notice|authors)(?:\.txt)?|[^/]*\.(?:md|markdown))$/i;
const DEVELOPMENT = /^(?:tests?|__tests__|docs?|examples?|bench(?:marks?)?|coverage)\/|(?:^|\/)\.|^tsconfig[^/]*$/;
const NATIVE_SOURCES = /\.(?:cc?|cpp|h|hpp|gypi?|mk|o|a|d|rs|tsbuildinfo)$|(?:^|\/)(?:Makefile$|obj(?:\.target)?\/)/;

/** What a package ships for people and build tools, and is taken only where the code names it. */
export const isIncidental = (name: string): boolean =>
  isForTools(name) || DOCS.test(name) || DEVELOPMENT.test(name) || NATIVE_SOURCES.test(name);

export const isManifest = (name: string): boolean => /(?:^|\/)package\.json$/.test(name);

export const isData = (name: string): boolean => !isScript(name) && !isIncidental(name) && !isManifest(name);
