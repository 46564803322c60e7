import { beforeAll, describe, expect, test } from "vitest";
import { describeInBrowsers } from "../pages/browsers.js";
import { bakeAlone } from "../pages/drivers.js";
import { HOSTS, INLINE_ONLY, startHost } from "../pages/hosts.js";
import { SITES } from "./sites.js";

/** The host adds it, to click in a frame that a test cannot reach. */
const REMOTE = `<script>addEventListener("message", ({ data: { order } }) => {
  if (order === "back") history.back();
  else if (order) document.getElementById(order).click();
  else parent.postMessage([document.querySelector("h1")?.textContent, document.images[0]?.naturalWidth], "*");
})</script>`;

describe.each(["react-router", "vue-router"])("%s with a lazy route, under the inline-only policy", (name) => {
  describe.skipIf(!SITES[name].program)("scheme data", () => {
    let file;
    beforeAll(async () => {
      const { code, warnings } = await bakeAlone(await SITES[name].build("/"), { scheme: "data" });
      expect(warnings).toEqual([]);
      file = code.replace("</body>", `${REMOTE}$&`);
    });

    describeInBrowsers((browser) => {
      test.for(["srcdoc", "a sandboxed srcdoc"])("in %s", async (frame, { onTestFinished }) => {
        const host = await startHost(file, HOSTS[frame], { policy: INLINE_ONLY });
        onTestFinished(host.close);
        const shows = (heading) => expect.poll(() => browser.read("window.look()")).toEqual([heading, 16]);
        await browser.visit(host.origin);
        await shows("Home");
        for (const [order, heading] of Object.entries({ about: "About", user: "User 7 posts", back: "About" })) {
          await browser.read(`window.tell("${order}")`);
          await shows(heading);
        }
        expect(host.refused).toEqual([]);
      });
    });
  });
});
