// Times a script from file:// in a fresh page, as when one HTML file is opened from disk.
import { setTimeout } from "node:timers/promises";
import { launchChromium } from "../test/support/browser.js";
import { findChromium, findFirefox } from "../test/support/runtimes.js";
import { launchFirefox } from "./firefox.js";

/** A new page's process is busy with its own start for a moment. */
const SETTLING_MS = 500;

let loads = 0;

/** A URL that no cache of compiled code has seen. */
const unseenScript = () => `main.js?${loads++}`;

async function loadInPage(src) {
  const start = performance.now();
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
  );
  const ms = performance.now() - start;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", window.bytes));
  return { ms, hash: Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}

async function openChromium(executable) {
  const browser = await launchChromium(executable);
  return {
    version: browser.version(),
    close: () => browser.close(),
    async load(url) {
      const page = await browser.newPage();
      await page.goto(url);
      await setTimeout(SETTLING_MS);
      return page.evaluate(loadInPage, unseenScript()).finally(() => page.close());
    },
  };
}

async function openFirefox(executable) {
  const { version, send, close } = await launchFirefox(executable);
  const { value: firstTab } = await send("GetWindowHandle");
  return {
    version,
    close,
    async load(url) {
      await send("SwitchToWindow", await send("NewWindow", { type: "tab" }));
      await send("Navigate", { url });
      await setTimeout(SETTLING_MS);
      const script = `return (${loadInPage})(arguments[0]);`;
      const { value } = await send("ExecuteScript", { script, args: [unseenScript()] });
      await send("CloseWindow");
      await send("SwitchToWindow", { handle: firstTab });
      return value;
    },
  };
}

/**
 * Each opens a browser whose `load(url)` opens that page, runs the `main.js` beside it, and gives the time that took
 * and the hash of the bytes that it left.
 */
export function findBrowsers() {
  const [chromium, firefox] = [findChromium(), findFirefox()];
  if (!chromium || !firefox) throw new Error("The bundles section needs Chromium and Firefox.");
  return { chromium: () => openChromium(chromium), firefox: () => openFirefox(firefox) };
}
