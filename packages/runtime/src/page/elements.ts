// Attributes that name a resource, and the properties that reflect them.
import { asFragment, blobURL, remember, restore, spellingOf } from "./blobs.ts";
import { resourceURL, rewriteCSS } from "./css.ts";
import { addressOf } from "./links.ts";
import { closeCycles, idOf, quote, reachesNewCycle, scriptURL } from "./modules.ts";
import { isPage, isResource, isScript, isSheet, mapSrcset } from "./notes.ts";
import { type Any, prototypeOf, wrapConstructor, wrapMethod, wrapProperty } from "./patch.ts";
import { type Found, find, place } from "./site.ts";
import { parseURL } from "./urls.ts";

const REFLECTED =
  "Image src,Image srcset,Image currentSrc,Script src,Link href,Source src,Source srcset,Track src,Media src,Media currentSrc,Video poster,Input src,Embed src,Object data,IFrame src,Frame src,Anchor href,Area href";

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
  if (name !== "style" && !isResource(tag, name)) return value;
  const text = `${value}`;
  const answered =
    name === "style"
      ? rewriteCSS(text)
      : /srcset/i.test(name)
        ? mapSrcset(text, (url) => urlAnswer(element, tag, url))
        : urlAnswer(element, tag, text);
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
  const written = spellingOf(value) ?? realAttribute(element, name);
  return written && written[0] !== "#" ? (parseURL(restore(written), place.base())?.href ?? value) : value;
}

export function answerElements(): void {
  for (const [kind, name] of REFLECTED.split(",").map((pair) => pair.split(" "))) {
    wrapProperty(
      prototypeOf(`HTML${kind}Element`),
      name,
      name === "srcset" ? restore : (value, element) => readURL(value, element, name),
      (native, value, element) => native(answer(element, name, value)),
    );
  }
  for (const kind of ["Script", "Link"]) {
    wrapProperty(prototypeOf(`HTML${kind}Element`), "integrity", String, (native, value, element) =>
      native(answer(element, "integrity", value)),
    );
  }
  const element = prototypeOf("Element");
  for (const suffix of ["", "NS"]) {
    wrapMethod(element, `getAttribute${suffix}`, (native, args) => restore(native(...args)));
    wrapMethod(element, `setAttribute${suffix}`, (native, args, self) =>
      native(...args.slice(0, -1), answer(self, `${args.at(-2)}`, args.at(-1))),
    );
  }
  wrapConstructor("Audio", (native, [src]) => Object.assign(native(), src !== undefined && { src }));

  // Loaders look for the tag of a chunk by its URL before they add another.
  const widen = (selector: Any): string =>
    `${selector}`.replace(
      /\[(src|href)=(["'])([^"'\\]+)\2\]/g,
      (exact, name, _, url) => `:is(${exact},[${name}$="${asFragment(url)}"])`,
    );
  for (const owner of [element, prototypeOf("Document")]) {
    for (const name of ["querySelector", "querySelectorAll"]) {
      wrapMethod(owner, name, (native, args) => native(...args.map(widen)));
    }
  }
}
