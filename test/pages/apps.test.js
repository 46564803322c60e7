import { join } from "node:path";
import { expect } from "vitest";
import { browserTest } from "../support/chromium.js";
import { succeed, tree } from "../support/project.js";
import { APPS, buildApp, installedHere } from "./apps.js";
import { bakeAlone } from "./drivers.js";

/** What the page reports, and each request that it makes for anything but itself. */
function watchTrouble(page, url) {
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on(
    "request",
    (request) => !request.url().startsWith(url) && !/^(blob|data):/.test(request.url()) && trouble.push(request.url()),
  );
  return trouble;
}

for (const [name, app] of Object.entries(APPS)) {
  browserTest.skipIf(app.isHeavy && !process.env.HEAVY_PAGES)(
    `${name} does its work from disk`,
    { timeout: 400_000 },
    async ({ page }) => {
      const { url, code } = await bakeAlone(await buildApp(app));
      const trouble = watchTrouble(page, url);
      await page.goto(url);
      expect((await page.evaluate("finished")).value).toEqual(app.gives);
      expect(trouble).toEqual([]);
      expect(code.length).toBeLessThanOrEqual(app.maxSize);
    },
  );
}

browserTest("a coverage report has its links, its scripts and Back", async ({ page }) => {
  const cwd = tree({
    "main.cjs": 'require("./lib/sign.cjs")(1);\n',
    "lib/sign.cjs": 'module.exports = (n) => {\n  if (n < 0) {\n    return "negative";\n  }\n};\n',
  });
  await succeed(process.execPath, [installedHere("c8/bin/c8.js"), "--reporter=html", process.execPath, "main.cjs"], {
    cwd,
  });
  const { url, warnings } = await bakeAlone(join(cwd, "coverage"));
  const trouble = watchTrouble(page, url);
  await page.goto(url);
  await page.getByRole("link", { name: /lib$/ }).click();
  await page.getByRole("link", { name: "sign.cjs" }).click();
  await page.locator(".kwd").first().waitFor();
  expect(await page.locator(".cstat-no").first().textContent()).toContain('return "negative"');
  await page.locator('a[href="#L3"]').click();
  expect(page.url()).toMatch(/\?baked-page=.*lib\/sign\.cjs\.html#L3$/);
  await page.goBack();
  await page.goBack();
  await expect.poll(() => page.title()).toMatch(/report for .*lib$/);
  await page.getByRole("link", { name: "All files" }).click();
  await expect.poll(() => page.title()).toMatch(/All files$/);
  expect([...warnings, ...trouble]).toEqual([]);
});
