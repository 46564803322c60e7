// Scripts and modules as inline scripts. An element that names a file holds a call in place of its `src`, so the
// browser still decides whether it runs, and when.

import { importNatively, type Loader } from "../../modules/import.ts";
import { fillScript, idOf } from "../../modules/link.ts";
import { INLINE_MODULE } from "../../notes.ts";
import { type Any, override, realAttribute, scope, setRealAttribute } from "../../patch.ts";
import { addAnswerer, addMarkupAfter } from "../../platform/attributes.ts";
import { finishWriting } from "../../platform/written.ts";
import { applyEdits, type Contents, joinParts, toText } from "../../site/files.ts";
import { type Found, find, here, resolveURL } from "../../site/find.ts";
import { sheetText } from "../../stand-ins/css.ts";
import { remember } from "../../stand-ins/urls.ts";
import type { PartialFill } from "../../start/render.ts";
import { loadAsFunctions } from "../cycles/functions.ts";

const SCRIPT_TYPE = /^(module|.*(java|ecma)script|)$/i;
const NUMBER = "data-baked-script";

/** What each call runs, by its number. */
const tasks: (() => unknown)[] = [];

const callOf = (task: () => unknown): string => `__baked.run(${tasks.push(task) - 1})`;

function evaluate(code: string): void {
  document.documentElement.appendChild(Object.assign(document.createElement("script"), { text: code })).remove();
}

function compile(body: string): Any {
  evaluate(`__baked.compiled=function(){${body}\n}`);
  const { compiled } = scope.__baked;
  scope.__baked.compiled = undefined;
  if (!compiled) throw new SyntaxError("A baked module could not be compiled.");
  return compiled;
}

async function loadOther(module: Found | string, type?: string): Promise<object> {
  if (typeof module === "string") return importNatively(module, type);
  const text = toText(module.contents().bytes);
  if (type === "json") return { default: JSON.parse(text) };
  if (type !== "css") throw new TypeError(`${module.url} is no module.`);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(sheetText(module));
  return { default: sheet };
}

const others = new Map<string, Promise<object>>();

function loadOtherOnce(module: Found | string, type?: string): Promise<object> {
  const id = typeof module === "string" ? module : idOf(module);
  return others.get(id) ?? (others.set(id, loadOther(module, type)).get(id) as Promise<object>);
}

export const loadInline: Loader = (module, type) => loadAsFunctions(module, type, compile, loadOtherOnce);

/** A module in the markup, whose static imports the browser could not load. */
export const fillInlineModule: PartialFill = (kind, text, bytes) => {
  if (kind !== INLINE_MODULE) return;
  const contents = (): Contents => ({ bytes, notes: { asFunction: JSON.parse(text) } });
  const module = { url: here().base(), hash: `#${tasks.length}`, contents } as Found;
  return callOf(() => loadInline(module).catch(reportError));
};

function runClassic(element: Element, file: Found): void {
  override(document, "currentScript", element);
  evaluate(`${joinParts(applyEdits(file.contents(), fillScript(idOf(file))))}\n//# sourceURL=${file.url}`);
  finishWriting(document);
  Reflect.deleteProperty(document, "currentScript");
}

/** The element has started by now, so it can have its `src` with no request. */
function run(element: Any, file: Found, spelling: string, type: string | null, isAdded: boolean): void {
  element.text = "";
  element.removeAttribute(NUMBER);
  Reflect.deleteProperty(element, "src");
  setRealAttribute(element, "src", remember(spelling, spelling));
  if (type === null) element.removeAttribute("type");
  else element.type = type;
  const announce = (): unknown => element.dispatchEvent(new Event("load"));
  const start = (): void => {
    if (/^module$/i.test(type ?? "")) loadInline(file).catch(reportError).then(announce);
    else {
      runClassic(element, file);
      announce();
    }
  };
  if (isAdded) setTimeout(start);
  else start();
}

function answerScript(element: Any, file: Found, spelling: string): void {
  if (element.localName === "script") {
    override(element, "src", resolveURL(spelling));
    element.text = callOf(() => run(element, file, spelling, realAttribute(element, "type"), true));
    return;
  }
  // The tag is yet to be parsed. Of inline scripts, only a module waits for the end of the page.
  const type = realAttribute(element, "type");
  const number = tasks.length;
  if (element.matches("[defer]:not([nomodule]),[async]:not([nomodule])")) setRealAttribute(element, "type", "module");
  setRealAttribute(element, NUMBER, `${number}`);
  const parsed = (): unknown => document.querySelector(`[${NUMBER}="${number}"]`);
  addMarkupAfter(
    element,
    callOf(() => run(parsed(), file, spelling, type, false)),
  );
}

export function answerScripts(): void {
  scope.__baked.run = (number: number) => tasks[number]();
  addAnswerer((element, tag, name, value) => {
    const isRunnable = tag === "script" && name === "src" && SCRIPT_TYPE.test(realAttribute(element, "type") ?? "");
    // One that has its `src` in a document has run, or never will.
    if (isRunnable && element.isConnected && realAttribute(element, "src") === value) return value;
    const file = isRunnable && value && find(value);
    if (!file) return;
    answerScript(element, file, value);
    return null;
  });
}
