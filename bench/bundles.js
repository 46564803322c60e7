// Size, build time and start-up of each contender's bundle.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { listen } from "../test/support/browser.js";
import { expectedHash, projectFor } from "./inputs.js";
import { inColdProcess, paired } from "./measure.js";
import { TOOLS } from "./tools.js";

// The pairs behind the headline ratios get the most rounds. The plain array takes minutes on large inputs.
const builds = (tool) => ({ "baked in Vite": 9, "arraybuffer base64": 9, "arraybuffer plain": 1 })[tool] ?? 3;
const starts = (tool) => (tool === "baked" || tool === "esbuild binary" ? 15 : 3);

async function loadInPage(script) {
  const start = performance.now();
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src: script, onload, onerror })),
  );
  const ms = performance.now() - start;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", globalThis.bytes));
  return { ms, hash: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}

async function timeInChromium(browser, code, hash) {
  const { origin, close } = await listen((request, response) => {
    // Isolation gives the page a finer clock.
    response
      .setHeader("cross-origin-opener-policy", "same-origin")
      .setHeader("cross-origin-embedder-policy", "require-corp");
    if (request.url === "/main.js") response.setHeader("content-type", "text/javascript; charset=utf-8").end(code);
    else response.setHeader("content-type", "text/html").end('<link rel="icon" href="data:,">');
  });
  const page = await browser.newPage();
  await page.goto(origin);
  // A new renderer is busy with its own start for a moment.
  await setTimeout(1000);
  const result = await page.evaluate(loadInPage, "/main.js");
  await Promise.all([page.close(), close()]);
  assert.equal(result.hash, hash);
  return { ms: result.ms };
}

/** Gives `{ [tool]: { disk, gzip, brotli, build, node, memory, chromium } }`, in KB, ms and MB. */
export async function compareBundles(input, browser) {
  const tools = Object.keys(TOOLS).filter((tool) => input.withOptions || !TOOLS[tool].hasOptions);
  const roots = Object.fromEntries(tools.map((tool) => [tool, projectFor(tool, input)]));
  const build = (tool, target) => inColdProcess("run-build.js", [tool, target], { cwd: roots[tool] });
  const built = await paired(builds, tools, (tool) => build(tool, "browser"));
  for (const tool of tools.filter((name) => TOOLS[name].hasNodeTarget)) await build(tool, "node");
  const nodeBundle = (tool) => join(roots[tool], TOOLS[tool].hasNodeTarget ? "node" : "browser", "main.cjs");

  const hash = expectedHash(input);
  const code = Object.fromEntries(tools.map((tool) => [tool, readFileSync(join(roots[tool], "browser/main.cjs"))]));
  const inNode = await paired(starts, tools, (tool) => inColdProcess("run-bundle.cjs", [nodeBundle(tool), hash]));
  const inChromium = await paired(
    starts,
    tools.filter((tool) => tool !== "brotli"),
    (tool) => timeInChromium(browser, code[tool], hash),
  );

  return Object.fromEntries(
    tools.map((tool) => [
      tool,
      {
        disk: code[tool].length / 1000,
        gzip: gzipSync(code[tool]).length / 1000,
        brotli: brotliCompressSync(code[tool], { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }).length / 1000,
        build: built[tool].ms,
        node: inNode[tool].ms,
        memory: inNode[tool].mb,
        chromium: inChromium[tool]?.ms,
      },
    ]),
  );
}
