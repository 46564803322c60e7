import baked from "unplugin-baked/vite";
import { onTestFinished } from "vitest";
import { viteLogger } from "../support/hosts.js";

/** Runs Vite's dev server until the test ends. */
export async function serve(name, root, options, config = {}) {
  const { createServer } = await import(name);
  const log = [];
  const server = await createServer({
    root,
    configFile: false,
    customLogger: viteLogger(log),
    plugins: [baked(options)],
    server: { host: "127.0.0.1", port: 0 },
    ...config,
  });
  onTestFinished(() => server.close());
  await server.listen();
  return { server, log, origin: server.resolvedUrls.local[0] };
}
