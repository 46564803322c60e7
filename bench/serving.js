import { fork } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bake } from "unplugin-baked/core";
import { tree } from "../test/support/project.js";
import { byRow, range, table } from "./cells.js";
import { INPUTS } from "./inputs.js";
import { requestRate } from "./load.js";
import { IS_QUICK, paired } from "./measure.js";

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
    rows.push({ label, rates });
  }

  const memory = [];
  for (let i = 0; i < 6; i++) {
    await Promise.all(Object.values(PATHS).map((file) => requestRate(servers.baked.port, file, IS_QUICK ? 0.2 : 2)));
    servers.baked.child.send("memory");
    memory.push(await reply(servers.baked.child));
  }
  for (const { child } of Object.values(servers)) child.disconnect();
  return { rows, memory };
}

export function servingTable(allRuns) {
  const rows = byRow(allRuns.map((run) => run.rows)).map((runs) => [
    runs[0].label,
    ...SERVERS.map((name) => range(runs, ({ rates }) => rates[name].rate)),
    range(runs, ({ rates }) => rates.baked.rate / rates.sirv.rate),
  ]);
  const [first, last] = [0, -1].map((place) => range(allRuns, ({ memory }) => memory.at(place)));
  const rates = table(["Requests a second", ...SERVERS, "baked over sirv"], rows);
  return `${rates}\n\nUnder both loads, the baked server's resident memory is ${first} MB after 2 seconds and ${last} MB after 12.`;
}
