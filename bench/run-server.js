// node run-server.js SERVER DIRECTORY, forked. It sends its port, then answers each message with its memory use.
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [name, directory] = process.argv.slice(2);
const files = join(directory, "files");

const LISTENERS = {
  async baked() {
    const { default: site } = await import(pathToFileURL(join(directory, "site.mjs")).href);
    return (await import("unplugin-baked/node")).createMiddleware(site);
  },
  sirv: async () => (await import("sirv")).default(files, { etag: true, gzip: true }),
  async "express.static"() {
    const { default: express } = await import("express");
    return express().use(express.static(files));
  },
};

const server = createServer(await LISTENERS[name]()).listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", () => process.send(process.memoryUsage.rss() / 1e6));
process.on("disconnect", () => process.exit());
