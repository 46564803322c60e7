import { realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { alone, bakeProgram, hide, manifest } from "../programs/support.js";
import { listen } from "../support/browser.js";
import { startProcess } from "../support/long-running.js";
import { link, modulesOf, tree } from "../support/project.js";

const SERVE = "@react-router/serve";

/** What `react-router build` writes for an app with one route, which gives data. */
const BUILD = {
  "build/client/assets/site.css": "h1 { color: teal }",
  "build/server/index.js": `export const assetsBuildDirectory = "build/client", publicPath = "/", basename = "/", ssr = true;
    export const future = {}, prerender = [], routeDiscovery = { mode: "initial" }, entry = { module: {} };
    export const assets = { entry: {}, routes: {} };
    export const routes = { root: { id: "root", path: "sum", module: { loader: () => Response.json(1 + 2) } } };`,
};

test("react-router-serve finds its build and its assets with chdir", async () => {
  const root = tree({
    ...BUILD,
    "package.json": manifest({ type: "module", dependencies: { [SERVE]: "*" } }),
    [`node_modules/${SERVE}`]: link(realpathSync(join(modulesOf("test/executables"), SERVE))),
  });
  const { file } = await bakeProgram(root, { entry: `node_modules/${SERVE}/bin.js`, chdir: true });
  hide(root);

  const probe = await listen(() => {});
  await probe.close();
  const { origin } = probe;
  const options = alone({ env: { HOST: "127.0.0.1", PORT: new URL(origin).port } });
  await expect
    .poll(startProcess(process.execPath, [file, "build/server/index.js"], options), { timeout: 60_000 })
    .toContain(origin);
  expect(await (await fetch(`${origin}/sum`)).json()).toBe(3);
  expect(await (await fetch(`${origin}/assets/site.css`)).text()).toBe("h1 { color: teal }");
});
