// After Sass, Next rebases each `url()` and drops its query. Masked, the query passes for part of the file's name.
import { mask, unmask } from "../../imports/mask.ts";
import { splitUrl } from "../../urls/baked-url.ts";

const URL_FUNCTION = /(url\(\s*["']?)((?<=")[^"]*|(?<=')[^']*|[^)]*)/g;

/** Every character keeps its place, since Next finds a URL's partial through the source map. */
const mapBakedUrls = (css: string, change: (url: string) => string): string =>
  css.replace(URL_FUNCTION, (whole, opening, url) => (splitUrl(unmask(url)) ? opening + change(url) : whole));

export const maskUrls = (css: string): string => mapBakedUrls(css, mask);

export const unmaskUrls = (css: string): string => mapBakedUrls(css, unmask);
