import { writeFile } from "node:fs/promises";
import { Rolldown } from "tsdown";

const MAX_SIZE = 20_000;

/** A script that declares `launch`, and can stand inside a `<script>` of a page in any charset. */
export async function writePageLauncher(): Promise<void> {
  const { output } = await Rolldown.build({
    input: "packages/runtime/src/page/index.ts",
    write: false,
    transform: { target: "es2022" },
    output: { format: "iife", name: "launch", minify: true, comments: false },
  });
  const [{ code }] = output;
  if (/<\/script|<!--|[^\n -~]/i.test(code))
    throw new Error("The page's launcher has text that a <script> cannot hold.");
  if (code.length > MAX_SIZE) throw new Error(`The page's launcher has ${code.length} bytes, over ${MAX_SIZE}.`);
  await writeFile("dist/page-launcher.txt", code);
}
