import { cpSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listen } from "../support/browser.js";
import { startProcess } from "../support/long-running.js";
import { installNext, nextBuild, OFFLINE } from "../support/next-app.js";
import { installWithPnpm } from "../support/packed.js";
import { CHECKOUT, emptyFolder, exec, tree, writeTree } from "../support/project.js";
import { startServer } from "../support/server-process.js";
import { installProgram, REAL_PROGRAMS } from "./real-programs.js";
import { asUser, bakeProgram, hide, writeProgram } from "./support.js";

test.for(Object.entries(REAL_PROGRAMS))("%s does what it does when installed", async ([, program]) => {
  const { entry = "index.js", work = {}, args = [], prints, maxSize } = program;
  const [root, cwd] = [installProgram(program), tree(work)];
  const installed = await exec(process.execPath, [join(root, entry), ...args], { cwd });
  expect(installed.stdout).toContain(prints);

  const { file, warnings } = await bakeProgram(root, { entry, warnSize: "20MB" });
  hide(root);
  expect(await exec(process.execPath, [file, ...args], asUser({ cwd }))).toEqual(installed);
  expect(statSync(file).size).toBeLessThan(maxSize);
  expect(warnings).toEqual([]);
});

test("the report names the largest packages, and the platform and libc of an addon", async () => {
  const { report } = await writeProgram(installProgram(REAL_PROGRAMS["knex with libsql"]), "app.cjs");
  expect(report).toMatch(/folder: index\.js, migrations\/, package\.json\n.*\d+ packages: @libsql\/\S+ [\d.]+ MB/);
  const libc = process.platform === "linux" ? " \\((glibc|musl)\\)" : "";
  expect(report).toMatch(new RegExp(`addons for ${process.platform}-${process.arch}${libc}: @libsql/`));
});

test("Next's standalone output serves a page, a route and a static file", async () => {
  const root = writeTree(await installNext((_, ...packages) => installWithPnpm(...packages)), {
    "next.config.js": `export default { output: "standalone", ${OFFLINE} };`,
    "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.jsx": "export default async ({ searchParams }) => <h1>{'Hello ' + (await searchParams).name}</h1>;",
    "app/sum/route.js": "export const GET = () => Response.json(1 + 2);",
    ".env": "TOKEN=not-for-the-file",
  });
  const { code, output } = await nextBuild(root, []);
  expect(code, output).toBe(0);
  const standalone = join(root, ".next/standalone");
  cpSync(join(root, ".next/static"), join(standalone, ".next/static"), { recursive: true });
  const { file, names } = await bakeProgram(standalone, { entry: "server.js", packages: "all" });
  expect(names).not.toContain(".env");
  hide(root);

  const probe = await listen(() => {});
  await probe.close();
  const { origin } = probe;
  const env = { ...asUser().env, NEXT_TELEMETRY_DISABLED: "1", HOSTNAME: "127.0.0.1", PORT: new URL(origin).port };
  await expect
    .poll(startProcess(process.execPath, [file], { cwd: emptyFolder(), env }), { timeout: 60_000 })
    .toMatch(/Ready/);
  const page = await (await fetch(`${origin}/?name=there`)).text();
  expect(page).toContain("<h1>Hello there</h1>");
  expect(await (await fetch(`${origin}/sum`)).json()).toBe(3);
  expect((await fetch(origin + /\/_next\/static\/[^"]+\.js/.exec(page)[0])).status).toBe(200);
});

test("the playground's Express app runs alone", async () => {
  const { file } = await writeProgram(join(CHECKOUT, "playground/banner"), "banner.cjs");
  const origin = await startServer(process.execPath, [file], asUser({ env: { PORT: "0" } }));
  expect(await (await fetch(`${origin}/?text=Hi`)).text()).toContain("|_| |_|_|");
  expect((await fetch(`${origin}/style.css`)).status).toBe(200);
});
