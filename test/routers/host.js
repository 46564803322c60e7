import sirv from "sirv";
import { listen } from "../support/browser.js";

/** Serves a folder at `base` as static hosts do: `about` is `about.html`, and a route with no file is the start page. */
export async function host(folder, base = "/") {
  const answer = sirv(folder, { single: true });
  const server = await listen((request, response) => {
    const rest = request.url.slice(base.length - 1);
    if (!request.url.startsWith(base.slice(0, -1)) || !/^($|[/?])/.test(rest)) return response.writeHead(404).end();
    request.url = rest.replace(/^\/?/, "/");
    answer(request, response);
  });
  return { ...server, url: server.origin + base };
}
