// One walk through any site of the table, wherever it is. It throws at the first step that goes wrong.
import { isDeepStrictEqual } from "node:util";
import { retry } from "./retry.js";

/** Runs in the page. */
function look(selectors) {
  const textOf = (element) => element.textContent.replace(/[\s\u200b]+/g, " ").trim();
  const heading = document.querySelector(selectors.heading);
  const images = [...document.images].filter((image) => image.loading !== "lazy" && image.checkVisibility());
  return {
    heading: heading && textOf(heading),
    marked: selectors.marked ? [...document.querySelectorAll(selectors.marked)].map(textOf).join() : "",
    brokenImages: images.filter((image) => !image.naturalWidth).map((image) => image.getAttribute("src")),
    isLoaded: document.readyState === "complete",
    isSameDocument: window.wasSeen === true,
  };
}

/** Gives the browser's own address at the last of the site's `stops`. */
export async function walk(browser, url, site, patienceMs) {
  const { home, stops, jump, wake, search, heading = "h1", marked, loadsEachPage } = site;
  const [first, second] = stops;

  const until = (read, wanted) =>
    retry(async () => {
      const found = await read();
      if (!isDeepStrictEqual(found, wanted))
        throw new Error(`Wanted ${JSON.stringify(wanted)}, but found ${JSON.stringify(found)}`);
    }, patienceMs);

  /** Where `isSameDocument` is not given, either will do: a browser may keep a document for Back, or drop it. */
  async function arriveAt(stop, isSameDocument) {
    const wanted = { heading: stop.heading, marked: (marked && stop.marked) || "", brokenImages: [], isLoaded: true };
    const read = async () => {
      const view = await browser.run(`(${look})(${JSON.stringify({ heading, marked })})`);
      return { ...view, isSameDocument: isSameDocument === undefined ? undefined : view.isSameDocument };
    };
    await until(read, { ...wanted, isSameDocument });
    // Markup that was rendered ahead looks right before its scripts have run, and even if they fail.
    if (wake && !isSameDocument) {
      await until(async () => {
        if (!(await browser.run(wake.done))) await browser.click(wake.click);
        return browser.run(wake.done);
      }, true);
    }
    await browser.run("window.wasSeen = true");
  }

  async function step(name, act, stop, isSameDocument) {
    try {
      await act();
      if (stop) await arriveAt(stop, isSameDocument);
    } catch (error) {
      const notes = [`The address is ${await browser.address()}`, ...browser.trouble()];
      throw new Error([`At "${name}": ${error.message}`, ...notes].join("\n"), { cause: error });
    }
  }

  // A router that gave up would load each page, and look right all the same.
  const follow = (name, stop) => step(name, () => browser.click(stop.link), stop, !loadsEachPage);
  const byHistory = loadsEachPage ? undefined : true;

  await browser.startAfresh();
  await step("start", () => browser.openTab(url), home);
  await follow("the first link", first);
  await follow("the second link", second);
  const address = await browser.address();
  await step("Back", browser.back, first, byHistory);
  await step("Back to the start", browser.back, home, byHistory);
  await step("Forward", browser.forward, first, byHistory);
  await step("Forward again", browser.forward, second, byHistory);
  await step("reload", browser.reload, second, false);
  await step("Back after a reload", browser.back, first);

  await step("the address in a new tab", () => browser.openTab(address), second);
  if (jump) await follow("a script's navigation", jump);
  await follow("the link home", home);
  await step("a link in a new tab", () => browser.clickIntoNewTab(first.link), first);

  if (search) {
    await follow("the link home from the new tab", home);
    await step("search", async () => {
      if (search.open) await browser.click(search.open);
      await browser.type(search.input, search.text);
      await until(() => browser.run(`Boolean(${search.result})`), true);
    });
    await step("the search's result", () => browser.run(`void setTimeout(() => ${search.result}.click())`), search);
  }
  return address;
}
