// Apart from drivers.js, which the benchmark loads without Vitest.
import { beforeAll, describe } from "vitest";
import { findChromium, findFirefox } from "../support/runtimes.js";
import { DRIVERS } from "./drivers.js";

/** Defines the same tests for each browser. The `browser` that `define` gets is open by the time they run. */
export function describeInBrowsers(define) {
  for (const [name, executable] of Object.entries({ Chromium: findChromium(), Firefox: findFirefox() })) {
    describe.skipIf(!executable)(name, () => {
      const browser = {};
      beforeAll(async () => Object.assign(browser, await DRIVERS[name](executable)).close);
      define(browser);
    });
  }
}
