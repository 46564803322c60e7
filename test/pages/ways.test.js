import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tree } from "../support/project.js";
import { describeInBrowsers } from "./browsers.js";
import { bakeAlone, serve } from "./drivers.js";
import { SITE, WAYS } from "./ways.js";

let baked;
let folderServer;
let fileServer;

beforeAll(async () => {
  const folder = tree(SITE);
  baked = await bakeAlone(folder);
  [folderServer, fileServer] = await Promise.all([serve(folder), serve(baked.root)]);
});
afterAll(() => Promise.all([folderServer.close(), fileServer.close()]));

const PLACES = {
  "the folder, served": () => `${folderServer.origin}/`,
  "the file, from disk": () => baked.url,
  "the file, served under another path": () => `${fileServer.origin}/${baked.path}`,
};

test("the site builds with no warning", () => expect(baked.warnings).toEqual([]));

describeInBrowsers((browser) => {
  describe.each(Object.keys(PLACES))("%s", (place) => {
    let results;
    beforeAll(async () => {
      fileServer.requests.length = 0;
      await browser.visit(PLACES[place]());
      results = JSON.parse(await browser.run("results"));
    });

    test.each(Object.keys(WAYS))("%s", (way) => expect(results[way]).toEqual(WAYS[way].gives));

    test.runIf(place.endsWith("another path"))("the server is asked only for what is not baked", () => {
      const others = fileServer.requests.filter((url) => !url.startsWith(`/${baked.path}`));
      expect(new Set(others)).toEqual(new Set(["/some/where/absent.txt", "/some/where/js/absent.js"]));
    });
  });
});
