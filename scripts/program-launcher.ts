import { writeFile } from "node:fs/promises";
import { bundleLauncher } from "./bundle-launcher.ts";

/** A script that declares `launcher`, and runs as CommonJS and as an ES module alike. */
export async function writeProgramLauncher(): Promise<void> {
  const code = await bundleLauncher("packages/runtime/src/program/launch.ts", "launcher");
  // One such character makes an engine keep the whole program's source in two bytes each.
  if (/[^\t\n -~]/.test(code)) throw new Error("The program launcher must be ASCII.");
  await writeFile("dist/program-launcher.txt", code);
}
