// One Next.js app that shows the same values from every kind of module, and the ways to run it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { listen } from "./browser.js";
import { startProcess } from "./long-running.js";
import { CHECKOUT, exec, installed, writeTree } from "./project.js";

const pinned = (name) => `${name}@${JSON.parse(readFileSync(installed(`${name}/package.json`))).version}`;

/** A real install, since Turbopack follows no link out of the project. */
export const installNext = (install, plugin = process.env.BAKED_TARBALL) =>
  install(plugin, ...["next", "react", "react-dom"].map(pinned));

/** Without it, Next asks the registry about upgrades. */
export const OFFLINE = "experimental: { agentUpgrade: false }";

const IMPORTS = 'import { describe } from "../../probe.js"; import values from "../../values.js";';

const clientPage = (up) => `import { useEffect } from "react";
  import { show } from "${up}probe.js";
  import values from "${up}values.js";
  export default function Page() {
    useEffect(() => void show(values));
    return <p>It's a page</p>;
  }`;

/** Each shows the default export of `values.js`. */
const SHOWS = {
  "probe.js": readFileSync(join(CHECKOUT, "test/support/probe.js")),
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/server/page.jsx": `${IMPORTS} export default async () => <pre>{JSON.stringify(await describe(values))}</pre>;`,
  "app/client/page.jsx": `"use client";\n${clientPage("../../")}`,
  "app/node/route.js": `${IMPORTS} export const GET = async () => Response.json(await describe(values));`,
  // With webpack, Next 16.5 builds no route handler for the edge runtime.
  "pages/api/edge.js": `${IMPORTS} export const config = { runtime: "edge" };
    export default async () => Response.json(await describe(values));`,
  "pages/old.jsx": clientPage("../"),
  "pages/api/old.js": `${IMPORTS} export default async (_, response) => response.json(await describe(values));`,
};

export const writeApp = (cwd, files) => writeTree(cwd, { ...SHOWS, ...files });

const nextIn = (cwd) => createRequire(join(cwd, "/")).resolve("next/dist/bin/next");

/** `next dev` asks the registry for its newest version, whatever the config says. */
async function offlineEnvironment() {
  const registry = await listen((_, response) => response.writeHead(404).end());
  onTestFinished(registry.close);
  return { NEXT_TELEMETRY_DISABLED: "1", npm_config_registry: registry.origin };
}

export async function nextBuild(cwd, flags, env) {
  const { code, stdout, stderr } = await exec(process.execPath, [nextIn(cwd), "build", ...flags], {
    cwd,
    env: { ...(await offlineEnvironment()), ...env },
  });
  return { code, output: stdout + stderr };
}

/** Runs `next start` or `next dev` until the test ends. */
export async function nextServer(cwd, args) {
  const env = { ...(await offlineEnvironment()), BAKED_CACHE_DIR: process.env.BAKED_CACHE_DIR };
  const output = startProcess(process.execPath, [nextIn(cwd), ...args, "-H", "127.0.0.1", "-p", "0"], { cwd, env });
  await expect.poll(output, { timeout: 60_000 }).toMatch(/Ready in/);
  const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(output())[0];
  async function get(path) {
    const response = await fetch(origin + path);
    return response.ok ? response.json() : `${response.status} ${output().slice(-3000)}`;
  }
  return { origin, output, get };
}
