// A page's `<base href>`, which the launcher follows in the browser's place.
import { parseURL } from "../urls.ts";

let baseHref: string | undefined;

/** The first one counts. */
export function useBase(href: string | undefined): void {
  baseHref ??= href;
}

export const baseOf = (pageURL: string): string => (baseHref && parseURL(baseHref, pageURL)?.href) || pageURL;
