// Attributes that name a resource, and the properties that reflect them.
import { asFragment, blobURL, remember, restore, spellingOf } from "./blobs.ts";
import { resourceURL, rewriteCSS } from "./css.ts";
import { addressOf } from "./links.ts";
import { mendMarkup } from "./markup.ts";
import { closeCycles, idOf, quote, reachesNewCycle, scriptURL } from "./modules.ts";
import { isPage, isResource, isScript, isSheet, mapSrcset } from "./notes.ts";
import { type Any, prototypeOf, wrapConstructor, wrapMethod, wrapProperty } from "./patch.ts";
import { type Found, find, place } from "./site.ts";
import { parseURL } from "./urls.ts";

/** Each kind of element has some of these properties. */
const KINDS = "Image Script Link Source Track Media Video Input Embed Object IFrame Frame Anchor Area".split(" ");
const URL_PROPERTIES = "src currentSrc href poster data".split(" ");

const FRAME_SCRIPT = "<script>parent.__baked.frame(self,";

const { getAttribute, setAttribute } = (prototypeOf("Element") ?? {}) as Element;

/** As the browser has it. */
export const realAttribute = (element: Element, name: string): string | null => getAttribute.call(element, name);

let isPageWritten = false;
let emptyURL: string | undefined;

function scriptAnswer(file: Found, spelling: string): string {
  // The page's own scripts are linked together, since their import map has to be the first.
  if (!isPageWritten) return scriptURL(file, spelling);
  if (reachesNewCycle(file)) return blobURL([`await __baked.import(${quote(file.url)},${quote(idOf(file))})`]);
  const url = scriptURL(file, spelling);
  closeCycles();
  return url;
}

/** A frame from `srcdoc` has its parent's origin even on file://, and shares its payload. But it can have no query. */
function showsInPlace(frame: Element, file: Found | undefined): boolean {
  const hasOwnDocument = realAttribute(frame, "srcdoc")?.startsWith(FRAME_SCRIPT) === false;
  if (hasOwnDocument) return true;
  const fits = !!file && isPage(file.key) && !file.search && !frame.hasAttribute("sandbox");
  const srcdoc = fits && `${FRAME_SCRIPT}${quote(idOf(file))})</script>`;
  if (!srcdoc) frame.removeAttribute("srcdoc");
  else if (srcdoc !== realAttribute(frame, "srcdoc")) setAttribute.call(frame, "srcdoc", srcdoc);
  return fits;
}

function urlAnswer(element: Element, tag: string, url: string): string {
  const isFrame = /frame|object|embed/.test(tag);
  if (spellingOf(url) !== undefined) return url;
  const file = /^\s*(#|$)/.test(url) ? undefined : find(url, undefined, isFrame);
  if ((tag === "iframe" && showsInPlace(element, file)) || !file) return url;
  // It is the sum of the file as it was, and the payload has its own.
  element.removeAttribute("integrity");
  if (tag === "script") return remember(scriptAnswer(file, url), url);
  if (isFrame && isPage(file.key)) return remember(addressOf(file, true), url);
  // A hint to load early would only decode a file that may never be used.
  const isHint =
    tag === "link" &&
    (isScript(file.key) ||
      isPage(file.key) ||
      (isSheet(file.key) ? /prefetch/ : /pre/).test(realAttribute(element, "rel") ?? ""));
  return remember((isHint ? (emptyURL ??= blobURL([])) : resourceURL(file)) + (file.hash || asFragment(url)), url);
}

/** What to set in place of a value. One that names no file comes back as it is, as it may be a trusted type. */
function answer(element: Element, name: string, value: unknown, tag = element.localName): unknown {
  if (name === "integrity")
    return spellingOf(realAttribute(element, tag === "link" ? "href" : "src") ?? "") ? "" : value;
  const answerURL = (url: string): string => urlAnswer(element, tag, url);
  const rewrite = name === "style" ? rewriteCSS : name === "srcdoc" ? mendMarkup : isResource(tag, name) && answerURL;
  if (!rewrite) return value;
  const text = `${value}`;
  const answered = name === "srcset" ? mapSrcset(text, answerURL) : rewrite(text);
  return answered === text ? value : answered;
}

/** For an element whose attributes a parser has set. */
export function mendAttributes(element: Element, tag?: string): void {
  for (const attribute of [...element.attributes]) {
    const value = answer(element, attribute.name, attribute.value, tag) as string;
    if (value !== attribute.value) attribute.value = value;
  }
}

export function notePageWritten(): void {
  isPageWritten = true;
  closeCycles();
}

/** A URL property gives what the app set, resolved as on the page's own URL. */
function readURL(value: string, element: Element, name: string): string {
  const written = spellingOf(value) ?? restore(realAttribute(element, name));
  return written && written[0] !== "#" ? (parseURL(written, place.base())?.href ?? value) : value;
}

export function answerElements(realm: Window): void {
  for (const kind of KINDS) {
    for (const name of [...URL_PROPERTIES, "srcset", "srcdoc", "integrity"]) {
      wrapProperty(
        prototypeOf(`HTML${kind}Element`, realm),
        name,
        URL_PROPERTIES.includes(name) ? (value, element) => readURL(value, element, name) : restore,
        (native, value, element) => native(answer(element, name, value)),
      );
    }
  }
  const element = prototypeOf("Element", realm);
  for (const [at, suffix] of ["", "NS"].entries()) {
    wrapMethod(element, `getAttribute${suffix}`, (native, args) => restore(native(...args)));
    wrapMethod(element, `setAttribute${suffix}`, (native, args, self) => {
      args[at + 1] &&= answer(self, args[at], args[at + 1]);
      native(...args);
    });
  }
  wrapConstructor("Audio", (native, [src]) => Object.assign(native(), src && { src }), realm);

  // Loaders look for the tag of a chunk by its URL before they add another.
  const widen = (selector: Any): string =>
    `${selector}`.replace(
      /\[(src|href)=(["'])([^"'\\]+)\2\]/g,
      (exact, name, _, url) => `:is(${exact},[${name}$="${asFragment(url)}"])`,
    );
  for (const owner of [element, prototypeOf("Document", realm)]) {
    for (const name of ["querySelector", "querySelectorAll"]) {
      wrapMethod(owner, name, (native, args) => native(...args.map(widen)));
    }
  }
}
