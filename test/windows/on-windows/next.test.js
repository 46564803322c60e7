// The table of import cases in Next.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installNext, nextBuild, OFFLINE } from "../../support/next-app.js";
import { installWithNpm } from "../../support/packed.js";
import { isWine } from "../../support/platform.js";
import { writeTree } from "../../support/project.js";
import { projectOn, spelledAs } from "../projects.js";
import { NO_ALIASES } from "../table-apps.js";

const PROBE = readFileSync(new URL("../../support/probe.js", import.meta.url));

// Each build is slow, so each gets one spelling.
test.for([
  ["Turbopack", "c:", []],
  ["webpack", "C:", ["--webpack"]],
])("Next.js with %s, from %s", { timeout: 400_000 }, async ([, drive, flags]) => {
  // Turbopack follows no link out of the project, and under Wine there is none.
  const cwd = isWine ? projectOn(drive, {}) : spelledAs(drive, await installNext(installWithNpm));
  writeTree(cwd, {
    ...NO_ALIASES.files,
    "probe.js": PROBE,
    "app/shown/route.js": `import { describe } from "../../probe.js"; import values from "../../values.js";
        export const dynamic = "force-static";
        export const GET = async () => Response.json(await describe(values));`,
    "next.config.mjs": `import withBaked from "unplugin-baked/next"; import options from "./options.js";
        export default withBaked({ ${OFFLINE} }, options);`,
  });
  const { code, output } = await nextBuild(cwd, flags);
  expect(code, output).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, ".next/server/app/shown.body")))).toEqual(NO_ALIASES.expected);
});
