// What `scheme: "data"` asks of the build. Its hosts load no script by a URL, so every module runs as a function.
import { INLINE_MODULE, TEXT } from "@baked/runtime/page/notes";
import { toFunctionForm } from "./function-form.ts";
import { attributeOf } from "./html.ts";
import { type Page, policyTagsOf } from "./markup.ts";
import { allowsInline } from "./policy.ts";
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

/** A page's own policy stays as it is written, since it needs no blob:. Gives a warning for those that are too strict. */
export function keepPolicies(pages: Map<string, Page>, label: string): string[] {
  const strict: string[] = [];
  for (const [key, page] of pages) {
    const tags = policyTagsOf(page);
    page.markupChanges = page.markupChanges.filter((change) => !tags.some(({ start }) => start === change.start));
    page.hasStrictPolicy = false;
    if (!tags.every((tag) => allowsInline(attributeOf(tag, "content") ?? ""))) strict.push(key);
  }
  const advice = "Allow 'unsafe-inline' for scripts and styles and data: for images, or remove the policy";
  return warnAbout(label, strict, `has a Content-Security-Policy that will stop it with scheme "data". ${advice}`);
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
