// Bun asks a runtime plugin only about a specifier that seems to end in an extension, and reads `a:` as a namespace.
import { mask, unmask } from "../../imports/mask.ts";

const ENDING = ".baked-import";

export const isVisible = (specifier: string): boolean => /\.[a-z][^.]*$/i.test(specifier) && !specifier.includes(":");

export const toVisible = (specifier: string): string => mask(specifier) + ENDING;

export const fromVisible = (specifier: string): string =>
  specifier.endsWith(ENDING) ? unmask(specifier.slice(0, -ENDING.length)) : specifier;
