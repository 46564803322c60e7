// Times a script from file:// in a fresh page, as when one HTML file is opened from disk.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../test/support/browser.js";
import { launchFirefox } from "../test/support/firefox.js";
import { findChromium, findFirefox } from "../test/support/runtimes.js";

let loads = 0;

/** Its clock starts with the navigation. The script has a URL that no cache of compiled code has seen. */
function freshPage(folder) {
  const path = join(folder, `${++loads}.html`);
  const scripts = `<script src="main.js?${loads}"></script><script>window.ms = performance.now();</script>`;
  writeFileSync(path, `<!doctype html><meta charset="utf-8">${scripts}`);
  return pathToFileURL(path).href;
}

async function readResult() {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", window.bytes));
  return { ms: window.ms, hash: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}

async function openChromium(executable) {
  const browser = await launchChromium(executable);
  return {
    version: browser.version(),
    close: () => browser.close(),
    async load(folder) {
      const page = await browser.newPage();
      await page.goto(freshPage(folder));
      return page.evaluate(readResult).finally(() => page.close());
    },
  };
}

async function openFirefox(executable) {
  const { version, send, close } = await launchFirefox(executable);
  const { value: firstTab } = await send("GetWindowHandle");
  return {
    version,
    close,
    async load(folder) {
      await send("SwitchToWindow", await send("NewWindow", { type: "tab" }));
      await send("Navigate", { url: freshPage(folder) });
      const { value } = await send("ExecuteScript", { script: `return (${readResult})();`, args: [] });
      await send("CloseWindow");
      await send("SwitchToWindow", { handle: firstTab });
      return value;
    },
  };
}

/**
 * Each opens a browser whose `load(folder)` opens a page with the `main.js` that is there, and gives the time until that
 * has run and the hash of the bytes that it left.
 */
export function findBrowsers() {
  const [chromium, firefox] = [findChromium(), findFirefox()];
  if (!chromium || !firefox) throw new Error("The bundles section needs Chromium and Firefox.");
  return { chromium: () => openChromium(chromium), firefox: () => openFirefox(firefox) };
}
