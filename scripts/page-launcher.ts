import { writeFile } from "node:fs/promises";
import { bundleLauncher } from "./bundle-launcher.ts";

const MAX_SIZE = 20_000;

/** A script that declares `launch`, and can stand inside a `<script>` of a page in any charset. */
export async function writePageLauncher(): Promise<void> {
  const code = await bundleLauncher("packages/runtime/src/page/index.ts", "launch");
  if (/<\/script|<!--|[^\n -~]/i.test(code))
    throw new Error("The page's launcher has text that a <script> cannot hold.");
  if (code.length > MAX_SIZE) throw new Error(`The page's launcher has ${code.length} bytes, over ${MAX_SIZE}.`);
  await writeFile("dist/page-launcher.txt", code);
}
