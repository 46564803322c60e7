import type { BakedFS } from "@baked/runtime/index";
import { type HeaderMap, type Reply, textBody, withBody } from "./reply.ts";

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

export function listingReply(fs: BakedFS, key: string, status: number, headers: HeaderMap): Reply {
  const link = (href: string, text: string): string =>
    `<li><a href="${escapeHtml(href)}">${escapeHtml(text)}</a></li>\n`;
  const items = fs.readdir(key).map(({ name, isDirectory }) => {
    const slash = isDirectory ? "/" : "";
    return link(`./${encodeURIComponent(name)}${slash}`, name + slash);
  });
  const title = escapeHtml(`Index of /${key}`);
  const head = `<!doctype html>\n<meta name="viewport" content="width=device-width">\n<title>${title}</title>\n`;
  const page = `${head}<h1>${title}</h1>\n<ul>\n${key && link("../", "../")}${items.join("")}</ul>\n`;
  return withBody(status, headers, "text/html; charset=utf-8", textBody(page));
}
