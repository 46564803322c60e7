import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { tree } from "./project.js";

export const launchChromium = (executablePath) =>
  chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });

/** With no name lookups and no probes, a new profile contacts nothing but the page. */
export function offlineFirefoxProfile(morePreferences) {
  const preferences = {
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    ...morePreferences,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  return tree({ "user.js": lines.join("") });
}

/** Serves on a free loopback port. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const close = () => {
    server.closeAllConnections();
    return new Promise((done) => server.close(done));
  };
  return { server, port, origin: `http://127.0.0.1:${port}`, close };
}
