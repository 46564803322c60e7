import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createServer } from "vite";
import { beforeAll, expect, test } from "vitest";
import { browserTest } from "../support/chromium.js";
import { CHECKOUT, exec, installed, succeed, tree } from "../support/project.js";
import { startServer } from "../support/server-process.js";

const playground = (path) => join(CHECKOUT, "playground", path);
const icon = (name) => readFileSync(installed(`bootstrap-icons/icons/${name}.svg`), "utf8");

/** An empty folder with only this file in it. */
const alone = (path, name) => tree({ [name]: readFileSync(playground(path)) });

let start;
beforeAll(async () => {
  start = await exec(process.execPath, [playground("start.js")]);
});

test("start builds everything, runs the command and says where the pages are", () => {
  expect(start.code, start.stderr).toBe(0);
  expect(start.stdout).toMatch(/SQLite found 4 of \d+ icons/);
  expect(start.stdout).toContain(playground("gallery/dist/index.html"));
  expect(start.stdout).toContain(playground("recipes/dist/recipes.html"));
  expect(start.stderr).toMatch(/\[unplugin-baked\] bootstrap-icons\/icons\/: [\d,]+ files, [\d.]+ MB → \d+ KB/);
});

test("the command runs alone", async () => {
  const cwd = alone("cli/dist/icons.cjs", "icons.cjs");
  expect(await succeed(process.execPath, ["icons.cjs", "show", "cake"], { cwd })).toBe(`${icon("cake")}\n`);
  expect((await exec(process.execPath, ["icons.cjs", "show", "cak"], { cwd })).stderr).toContain(
    'Did you mean "cake.svg"?',
  );
});

test("the command with dependencies runs alone", async () => {
  const cwd = alone("pdf/dist/poster.cjs", "poster.cjs");
  expect(await succeed(process.execPath, ["poster.cjs", "Hi"], { cwd })).toContain("|_| |_|_|");
  expect(readFileSync(join(cwd, "poster.pdf"), "latin1")).toMatch(/^%PDF.*Courier-Bold.*%%EOF/s);
  expect(start.stderr).toMatch(/figlet: 1 file, .*took fonts\/Standard\.flf/);
});

test("the app without the plugin has the library's data", async () => {
  expect(await succeed(process.execPath, ["app.mjs"], { cwd: alone("library-app/dist/app.mjs", "app.mjs") })).toContain(
    icon("cloud-sun"),
  );
});

async function driveGallery(page, url) {
  await page.goto(url);
  await page.getByText(/SQLite 3\.\d+.* found/).waitFor();
  const shown = () => expect.poll(() => page.locator("#icons li span").allTextContents());
  await page.getByRole("searchbox").fill("cake");
  await shown().toEqual(["cake", "cake-fill", "cake2", "cake2-fill"]);
  expect(icon("cake")).toContain(await page.locator("#icons path").first().getAttribute("d"));
  // The worker knows this word from a file in public/.
  await page.getByRole("searchbox").fill("settings");
  await shown().toContain("gear");
  await page.getByRole("button", { name: /^arrow/ }).click();
  await expect.poll(() => page.locator("#icons li span").first().textContent()).toMatch(/^arrow/);
  expect(await page.locator("#sizes li").first().textContent()).toMatch(/raw[\d,]+ KBstored\d+ KB/);
  expect(await page.evaluate(() => [...document.fonts].map((font) => [font.family, font.status]))).toEqual([
    ["Inter", "loaded"],
  ]);
}

browserTest("the gallery works from file://, with no other request", async ({ page }) => {
  const url = pathToFileURL(join(alone("gallery/dist/index.html", "index.html"), "index.html")).href;
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await driveGallery(page, url);
  expect(requests.filter((request) => !request.startsWith("blob:"))).toEqual([url]);
});

browserTest("the gallery works in dev", async ({ page, onTestFinished }) => {
  const server = await createServer({
    root: playground("gallery"),
    logLevel: "silent",
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await driveGallery(page, (await server.listen()).resolvedUrls.local[0]);
});

browserTest("the routed app works from file://, with a reload and Back", async ({ page }) => {
  const shown = (selector) => expect.poll(() => page.locator(selector).allTextContents());
  await page.goto(pathToFileURL(join(alone("recipes/dist/recipes.html", "app.html"), "app.html")).href);
  await page.getByRole("link", { name: "sweet" }).click();
  await shown("h2").toEqual(["Cinnamon buns", "Chocolate cookies"]);
  await page.getByRole("link", { name: "Cinnamon buns" }).click();
  await page.getByRole("link", { name: "2", exact: true }).click();
  await shown("output").toEqual(["/recipes/cinnamon-buns?batches=2"]);
  await page.reload();
  await shown("dl div").toContain("Milk560 g");
  await expect.poll(() => page.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await page.goBack();
  await shown("dl div").toContain("Milk280 g");
  await page.goBack();
  await shown("output").toEqual(["/?kind=sweet"]);
});

browserTest("the server renders Swagger UI, which calls its API", async ({ page }) => {
  const cwd = alone("server/dist/server.mjs", "server.mjs");
  const origin = await startServer(process.execPath, ["server.mjs"], { cwd, env: { PORT: "0" } });
  const script = page.waitForResponse(/swagger-ui-bundle\.js$/);
  await page.goto(origin);
  expect((await script).headers()["content-encoding"]).toBe("gzip");
  await page.getByText("List the baked files").click();
  await page.getByRole("button", { name: "Try it out" }).click();
  await page.getByRole("button", { name: "Execute" }).click();
  await expect.poll(() => page.locator(".live-responses-table").textContent()).toContain("swagger-ui.css");
});
