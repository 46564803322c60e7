// A page's policy may name its inline scripts by their hashes, which the rewrite of `location` changes.
import { createHash } from "node:crypto";
import { TEXT } from "@baked/runtime/page/notes";
import { attributeOf, startTag, withAttribute } from "./html.ts";
import { codeOf, type InlineScript } from "./inline-scripts.ts";
import { type Page, policyTagsOf } from "./markup.ts";
import { allowBlobs } from "./policy.ts";

/** The browser's parser has turned every line's end into a line feed. */
const hashOf = (algorithm: string, code: string): string =>
  `'${algorithm}-${createHash(algorithm).update(code.replace(/\r\n?/g, "\n")).digest("base64")}'`;

const withNewHashes = (policy: string, scripts: InlineScript[]): string =>
  policy.replace(/'(sha(?:256|384|512))-[^']+'/g, (hash, algorithm) => {
    const script = scripts.find(({ source }) => hashOf(algorithm, source) === hash);
    return script ? `${hash} ${hashOf(algorithm, codeOf(script))}` : hash;
  });

/** What the policy allows as it was written, it then allows as it is rewritten. */
export function allowRewritten(page: Page): void {
  const rewritten = page.scripts.filter(({ changes }) => changes.length && changes.every(({ kind }) => kind === TEXT));
  for (const tag of policyTagsOf(page)) {
    const written = attributeOf(tag, "content") ?? "";
    const policy = withNewHashes(written, rewritten);
    if (policy === written) continue;
    const text = startTag("meta", withAttribute(tag.attrs, "content", allowBlobs(policy) ?? policy));
    const others = page.markupChanges.filter(({ start }) => start !== tag.start);
    page.markupChanges = [...others, { start: tag.start, end: tag.end, kind: TEXT, text }];
  }
}
