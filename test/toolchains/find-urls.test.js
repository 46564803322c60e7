// Where a baked URL is looked for in the text of a sheet or a page.
import { inlineCssUrls } from "@baked/plugin/urls/css";
import { inlineHtmlUrls } from "@baked/plugin/urls/html";
import { expect, test } from "vitest";

const inline = async ({ path }) => `data:${path}`;

test.for([
  ["after a line comment that holds /*", "// see img/*.png\nb { b: url(b.png?baked=url) }"],
  ["after a line comment that holds a quote", "// it's here \\\nb { b: url(b.png?baked=url) }"],
  ["after an import that no semicolon ends", "@import base\n.a\n  background: url(b.png?baked=url)"],
])("in a preprocessor's source, %s", async ([, source]) => {
  const expected = source.replace("b.png?baked=url", '"data:b.png"');
  expect(await inlineCssUrls(source, "a.scss", inline, true)).toBe(expected);
});

test("in a lazy loader's attribute that holds CSS", async () => {
  expect(await inlineHtmlUrls('<p data-bg="url(a.png?baked=url)" data-x="url(/?baked=1)">', "a.html", inline)).toBe(
    '<p data-bg="url(&quot;data:a.png&quot;)" data-x="url(/?baked=1)">',
  );
});

test("not in a link to a page whose own query has that name", async () => {
  const page = '<link rel="canonical" href="/recipes?baked=true"><link rel="icon" href="a.png?baked=url">';
  expect(await inlineHtmlUrls(page, "a.html", inline)).toBe(page.replace("a.png?baked=url", "data:a.png"));
});

test("in any form on an alternate icon, so that a wrong one gets its warning", async () => {
  const page = '<link rel="alternate icon" href="a.png?baked">';
  expect(await inlineHtmlUrls(page, "a.html", inline)).toBe(page.replace("a.png?baked", "data:a.png"));
});
