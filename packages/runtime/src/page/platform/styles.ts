// CSS that the app sets from script.
import { prototypeOf, wrapConstructor, wrapMethod, wrapProperty } from "../patch.ts";
import { rewriteCSS } from "../stand-ins/css.ts";
import { restore, restoreComputed } from "../stand-ins/urls.ts";

const PROPERTIES_WITH_URLS =
  "background background-image border-image border-image-source content cursor list-style list-style-image mask mask-image -webkit-mask -webkit-mask-image shape-outside";

const rewritten = (value: unknown): unknown => (typeof value === "string" ? rewriteCSS(value) : value);

export function answerStyles(realm: Window): void {
  const declaration = prototypeOf("CSSStyleDeclaration", realm);
  const withCSS = (native: (...args: unknown[]) => unknown, args: unknown[]): unknown => native(...args.map(rewritten));
  wrapMethod(declaration, "setProperty", withCSS);
  wrapMethod(declaration, "getPropertyValue", (native, args, style) => {
    const value: string = native(...args);
    // Only a computed style has values but no text.
    return /blob:|data:/.test(value) ? (style.cssText ? restore : restoreComputed)(value) : value;
  });
  wrapProperty(declaration, "cssText", restore, (native, value) => native(rewritten(value)));
  for (const name of ["insertRule", "replace", "replaceSync"])
    wrapMethod(prototypeOf("CSSStyleSheet", realm), name, withCSS);
  wrapConstructor("FontFace", (native, args) => withCSS(native, args) as object, realm);

  // Chromium has no accessors to wrap, but lets these come first. Firefox has them on a class of its own.
  const properties = Object.getPrototypeOf(realm.document.createElement("p").style);
  for (const name of PROPERTIES_WITH_URLS.split(" ")) {
    const camelCase = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    for (const spelling of [name, camelCase, camelCase.replace("W", "w")]) {
      Object.defineProperty(properties, spelling, {
        configurable: true,
        get() {
          return this.getPropertyValue(name);
        },
        set(value) {
          this.setProperty(name, value);
        },
      });
    }
  }
}
