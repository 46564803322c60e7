import { test } from "vitest";
import { launchChromium } from "./browser.js";
import { findChromium } from "./runtimes.js";

const path = findChromium();

/** `test`, with a fresh `page`. A test that asks for one is skipped where there is no Chromium. */
export const browserTest = test.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = path && (await launchChromium(path));
      await use(browser);
      await browser?.close();
    },
    { scope: "file" },
  ],
  async page({ browser, skip }, use) {
    if (!browser) skip("Chromium was not found");
    const page = await browser.newPage();
    await use(page);
    await page.close();
  },
});

export const shownIn = (page) => page.evaluate(() => globalThis.shown);
