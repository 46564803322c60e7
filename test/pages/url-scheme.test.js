// What a page that was opened from disk can do with each kind of URL that `?baked=url` gives.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { build } from "../support/hosts.js";
import { project, tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";

const FILES = {
  "main.js": `import worker from "./worker.js?baked=url";
    import sprite from "./sprite.svg?baked=url";
    import tab from "./tab.html?baked=url";
    const heard = (target) => new Promise((resolve) => target.addEventListener("message", ({ data }) => resolve(data)));
    function ask(question) {
      const started = new Worker(worker);
      started.postMessage(question);
      return Promise.race([heard(started), new Promise((resolve) => (started.onerror = () => resolve("refused")))]);
    }
    window.scheme = worker.slice(0, 5);
    window.uses = {
      ask,
      broadcast: () => Promise.all([heard(new BroadcastChannel("news")), ask("broadcast")]),
      async use() {
        const use = document.querySelector("use");
        use.setAttribute("href", sprite + "#a");
        while (!use.getBBox().width) await new Promise((resolve) => setTimeout(resolve, 20));
        return use.getBBox().width;
      },
    };
    window.opened = heard(window);
    document.querySelector("button").onclick = () => open(tab);`,
  "worker.js": `onmessage = ({ data }) => {
    if (data === "broadcast") new BroadcastChannel("news").postMessage("heard");
    if (data !== "database") return postMessage("started");
    indexedDB.open("a").onsuccess = () => postMessage("opened");
  };`,
  "sprite.svg": '<svg xmlns="http://www.w3.org/2000/svg"><rect id="a" width="7" height="7"/></svg>',
  "tab.html": '<script>opener.postMessage("shown", "*"); close();</script>',
};

const POLICY = '<meta http-equiv="Content-Security-Policy" content="worker-src blob:">';

/** @param query Is added to each import. */
async function pageWith(query, options, head = "") {
  const main = FILES["main.js"].replaceAll("baked=url", `baked=url${query}`);
  const { out } = await build("esbuild", project({ ...FILES, "main.js": main }), { options });
  const script = readFileSync(join(out, "main.mjs"), "utf8");
  const html = `${head}<button>open</button><svg><use/></svg><script type="module">${script}</script>`;
  return pathToFileURL(join(tree({ "page.html": html }), "page.html")).href;
}

describeInBrowsers((browser) => {
  test("with scheme=blob, a worker has storage and channels, <use> draws, and a tab opens", async () => {
    await browser.visit(await pageWith("&scheme=blob"));
    expect(await browser.run('uses.ask("database")')).toBe("opened");
    expect(await browser.run("uses.broadcast()")).toEqual(["heard", "started"]);
    expect(await browser.run("uses.use()")).toBe(7);
    await browser.click("button");
    expect(await browser.run("opened")).toBe("shown");
  });

  test.for([
    ["the default", "", {}, "data:", "refused"],
    ["scheme=blob", "&scheme=blob", {}, "blob:", "started"],
    ["the plugin's option", "", { scheme: "blob" }, "blob:", "started"],
    ["scheme=auto, which wins over it", "&scheme=auto", { scheme: "blob" }, "data:", "refused"],
  ])("under worker-src blob:, with %s", async ([, query, options, ...expected]) => {
    await browser.visit(await pageWith(query, options, POLICY));
    expect(await browser.run("Promise.all([scheme, uses.ask()])")).toEqual(expected);
  });
});
