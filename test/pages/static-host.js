// A server with the habits that sites come to count on: it ignores letter case, and finds a page by a shorter name.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { listen } from "../support/browser.js";
import { filesIn } from "../support/project.js";

const TYPES = {
  ".html": "text/html",
  ".htm": "text/html",
  ".xhtml": "application/xhtml+xml",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".png": "image/png",
};

const ENCODINGS = { ".br": "br", ".gz": "gzip" };

/** With `precompressed`, it sends `a.js.br` with `Content-Encoding`, for that name and for `a.js`. */
export function host(folder, { precompressed }) {
  const names = new Map(filesIn(folder).map((name) => [`/${name.replaceAll("\\", "/").toLowerCase()}`, name]));
  const endings = ["", "index.html", "index.htm", ".html", ...(precompressed ? Object.keys(ENCODINGS) : [])];
  return listen((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.toLowerCase();
    const name = endings.map((ending) => names.get(path + ending)).find(Boolean);
    if (!name) return response.writeHead(404).end();
    const encoding = precompressed && !name.includes(".tar.") && ENCODINGS[extname(name)];
    if (encoding) response.setHeader("content-encoding", encoding);
    response.setHeader(
      "content-type",
      TYPES[extname(encoding ? name.slice(0, -3) : name)] ?? "application/octet-stream",
    );
    response.end(readFileSync(join(folder, name)));
  });
}
