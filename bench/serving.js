import { fork } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bake } from "unplugin-baked/core";
import { tree } from "../test/support/project.js";
import { INPUTS } from "./inputs.js";
import { requestRate } from "./load.js";
import { figure, IS_QUICK, paired, table } from "./measure.js";

const SERVERS = ["baked", "sirv", "express.static"];
const LARGE = "swagger-ui-bundle.js";
const PATHS = { "index.html, 0.7 KB": "/index.html", [`${LARGE}, 1.8 MB`]: `/${LARGE}` };

async function reply(child) {
  return (await once(child, "message"))[0];
}

export async function measureServing() {
  const { path } = INPUTS["swagger-ui-dist"];
  // sirv gets a gzipped copy to send, as it would in production.
  const directory = tree({
    "site.mjs": (await bake(path)).code,
    [`files/${LARGE}.gz`]: gzipSync(readFileSync(join(path, LARGE))),
  });
  cpSync(path, join(directory, "files"), { recursive: true });
  const servers = {};
  for (const name of SERVERS) {
    const child = fork(new URL("run-server.js", import.meta.url), [name, directory]);
    servers[name] = { child, port: await reply(child) };
  }

  const rows = [];
  for (const [label, file] of Object.entries(PATHS)) {
    const rates = await paired(3, SERVERS, async (name) => ({ rate: await requestRate(servers[name].port, file, 1) }));
    rows.push([
      label,
      ...SERVERS.map((name) => figure(rates[name].rate)),
      (rates.baked.rate / rates.sirv.rate).toFixed(1),
    ]);
  }

  const memory = [];
  for (let i = 0; i < 6; i++) {
    await Promise.all(Object.values(PATHS).map((file) => requestRate(servers.baked.port, file, IS_QUICK ? 0.2 : 5)));
    servers.baked.child.send("memory");
    memory.push(figure(await reply(servers.baked.child)));
  }
  for (const { child } of Object.values(servers)) child.disconnect();
  const rates = table(["Requests a second", ...SERVERS, "baked over sirv"], rows);
  return `${rates}\n\nThe baked server's resident memory, every five seconds of half a minute under both loads: ${memory.join(", ")} MB.`;
}
