import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";

export const launchChromium = (executablePath) =>
  chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });

/** With no name lookups and no probes, a new Firefox profile contacts nothing but the page. */
export const OFFLINE_FIREFOX = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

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
