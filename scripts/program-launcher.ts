import { writeFile } from "node:fs/promises";
import { fuseName } from "../packages/runtime/src/executable/format.ts";
import { bundleLauncher } from "./bundle-launcher.ts";

/** A script that declares `launcher`, and runs as CommonJS and as an ES module alike. */
async function writeLauncher(name: string): Promise<void> {
  const code = await bundleLauncher(`packages/runtime/src/${name}/launch.ts`, "launcher");
  // One such character makes an engine keep the whole program's source in two bytes each.
  if (/[^\t\n -~]/.test(code)) throw new Error(`The ${name} launcher must be ASCII.`);
  if (code.includes(fuseName())) throw new Error(`The ${name} launcher must not spell out Node's fuse.`);
  await writeFile(`dist/${name}-launcher.txt`, code);
}

export async function writeProgramLaunchers(): Promise<void> {
  await Promise.all(["program", "executable"].map(writeLauncher));
}
