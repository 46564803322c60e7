// What `scheme: "data"` asks of the build. Its hosts load no script by a URL, so every module runs as a function.
import { INLINE_MODULE, TEXT } from "@baked/runtime/page/notes";
import { toFunctionForm } from "./function-form.ts";
import { attributeOf } from "./html.ts";
import type { Page } from "./markup.ts";
import { type AnyScript, warnAbout } from "./warnings.ts";

/** Call it when the page's scripts have all their other changes. */
export function makeInline(page: Page): void {
  for (const script of page.scripts) {
    const form = script.specifiers.length && !script.element.isForeign && toFunctionForm(script.source, script.changes);
    if (form)
      script.changes = [{ start: 0, end: script.source.length, kind: INLINE_MODULE, text: JSON.stringify(form) }];
  }
  // The launcher puts a call into a script that names a file, and the text that was ignored would run with it.
  for (const element of page.loaders) {
    const { text, end, endTag } = element;
    if (endTag && text.trim() && /^(?![a-z][\w+.-]*:|\/\/)./i.test(attributeOf(element, "src") ?? ""))
      page.markupChanges.push({ start: end, end: endTag.start, kind: TEXT });
  }
}

export function warnOfWorkers(scripts: AnyScript[], label: string): string[] {
  const found = scripts.filter(({ source }) => /\bnew\s+(?:\w+\.)?Worker\s*\(|[wW]orklet\.addModule\(/.test(source));
  const advice = 'Make sure that the app runs without it, or leave scheme at "auto" if the host allows blob: URLs';
  return warnAbout(
    label,
    found.map(({ key }) => key),
    `starts a worker, which cannot run with scheme "data". ${advice}`,
  );
}
