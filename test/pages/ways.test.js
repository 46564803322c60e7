import { beforeAll, describe, expect, test } from "vitest";
import { describeInBrowsers } from "./browsers.js";
import { inEveryPlace } from "./places.js";
import { SITE, WAYS } from "./ways.js";

const { site, places } = inEveryPlace(SITE);

test("the site builds with no warning", () => expect(site.baked.warnings).toEqual([]));

describeInBrowsers((browser) => {
  describe.each(Object.keys(places))("%s", (place) => {
    let results;
    beforeAll(async () => {
      site.fileServer.requests.length = 0;
      await browser.visit(places[place]());
      results = JSON.parse(await browser.run("results"));
    });

    test.each(Object.keys(WAYS))("%s", (way) => expect(results[way]).toEqual(WAYS[way].gives));

    test.runIf(place.endsWith("another path"))("the server is asked only for what is not baked", () => {
      const others = site.fileServer.requests.filter((url) => !url.startsWith(`/${site.baked.path}`));
      expect(new Set(others)).toEqual(new Set(["/some/where/absent.txt", "/some/where/js/absent.js"]));
    });
  });
});
