// What a reader does with a browser's tabs, through the same calls in Chromium and Firefox.
import { launchChromium } from "../support/browser.js";
import { launchFirefox } from "../support/firefox.js";
import { retry } from "./retry.js";

async function openChromium(executable) {
  const browser = await launchChromium(executable);
  const context = await browser.newContext();
  // It keeps the window open, which is slow to make.
  const first = await context.newPage();
  let page = first;
  const trouble = [];
  context.on("weberror", (event) => trouble.push(String(event.error())));
  context.on("console", (message) => {
    const { url } = message.location();
    // The browser asks for this icon by itself.
    if (message.type() === "error" && !url.endsWith("/favicon.ico")) trouble.push(`${message.text()} ${url}`);
  });
  const soon = { waitUntil: "commit" };
  return {
    async startAfresh() {
      for (const tab of context.pages()) if (tab !== first) await tab.close();
      trouble.length = 0;
    },
    async openTab(url) {
      page = await context.newPage();
      await page.goto(url, soon);
    },
    async clickIntoNewTab(selector) {
      [page] = await Promise.all([context.waitForEvent("page"), page.click(selector, { button: "middle" })]);
      await page.bringToFront();
    },
    run: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    type: (selector, text) => page.locator(selector).first().pressSequentially(text),
    back: () => page.goBack(soon),
    forward: () => page.goForward(soon),
    reload: () => page.reload(soon),
    address: () => page.url(),
    trouble: () => trouble,
    close: () => browser.close(),
  };
}

async function openFirefox(executable) {
  const { send, close } = await launchFirefox(executable);
  await send("SetTimeouts", { implicit: 30_000, pageLoad: 60_000 });
  const tabs = () => send("GetWindowHandles");
  const [first] = await tabs();
  const find = async (value) => (await send("FindElement", { using: "css selector", value })).value;
  const idOf = async (selector) => Object.values(await find(selector))[0];
  return {
    async startAfresh() {
      for (const handle of (await tabs()).filter((tab) => tab !== first)) {
        await send("SwitchToWindow", { handle });
        await send("CloseWindow");
      }
      await send("SwitchToWindow", { handle: first });
    },
    async openTab(url) {
      await send("SwitchToWindow", await send("NewWindow", { type: "tab" }));
      await send("Navigate", { url });
    },
    async clickIntoNewTab(selector) {
      const before = await tabs();
      const origin = await find(selector);
      await send("ExecuteScript", { script: 'arguments[0].scrollIntoView({ block: "center" })', args: [origin] });
      const actions = [
        { type: "pointerMove", origin, x: 0, y: 0 },
        { type: "pointerDown", button: 1 },
        { type: "pointerUp", button: 1 },
      ];
      await send("PerformActions", { actions: [{ type: "pointer", id: "mouse", actions }] });
      await retry(async () => {
        const handle = (await tabs()).find((tab) => !before.includes(tab));
        if (!handle) throw new Error("No tab was opened.");
        await send("SwitchToWindow", { handle });
      });
    },
    run: async (expression) =>
      (await send("ExecuteScript", { script: "return window.eval(arguments[0])", args: [expression] })).value,
    // As in Chromium, it waits for an element that is covered or being replaced.
    click: (selector) => retry(async () => send("ElementClick", { id: await idOf(selector) })),
    type: async (selector, text) => send("ElementSendKeys", { id: await idOf(selector), text }),
    back: () => send("Back"),
    forward: () => send("Forward"),
    reload: () => send("Refresh"),
    address: async () => (await send("GetCurrentURL")).value,
    // Marionette does not tell of a page's errors.
    trouble: () => [],
    close,
  };
}

export const BROWSERS = { Chromium: openChromium, Firefox: openFirefox };
