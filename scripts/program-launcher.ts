import { writeFile } from "node:fs/promises";
import { Rolldown } from "tsdown";

/** A script that declares `launcher`, and runs as CommonJS and as an ES module alike. */
export async function writeProgramLauncher(): Promise<void> {
  const { output } = await Rolldown.build({
    input: "packages/runtime/src/program/launch.ts",
    write: false,
    transform: { target: "es2022" },
    output: { format: "iife", name: "launcher", minify: true, comments: false },
  });
  const [{ code }] = output;
  // One such character makes an engine keep the whole program's source in two bytes each.
  if (/[^\t\n -~]/.test(code)) throw new Error("The program launcher must be ASCII.");
  await writeFile("dist/program-launcher.txt", code);
}
