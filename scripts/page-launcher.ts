import { writeFile } from "node:fs/promises";
import { Rolldown } from "tsdown";

/** A statement that the minifier neither drops nor merges with its neighbours. */
const markOf = (piece: string): string => `try{PIECE_${piece}()}catch{}`;
const MARK = /try\{PIECE_(\w+)\(\)\}catch\{\}/;

/** What would end a `<script>`, or catch a host that looks for a place to insert its tags. */
const UNSAFE = /<\/script|<!--|<\/?(?:head|body)\b|[^\n -~]/i;

/** All parts are minified in one scope, so that a part can use the core's names with no interface between them. */
async function bundleWithMarks(): Promise<string> {
  const marks: Rolldown.Plugin = {
    name: "marks",
    transform: (code, id) => markOf(/[\\/]page[\\/]parts[\\/](\w+)/.exec(id)?.[1] ?? "launch") + code,
  };
  const { output } = await Rolldown.build({
    input: "packages/runtime/src/page/index.ts",
    write: false,
    plugins: [marks],
    transform: { target: "es2022" },
    output: { format: "esm", minify: true, comments: false },
  });
  return output[0].code;
}

/** Writes `LauncherPieces`, each of which can stand inside a `<script>` of a page in any charset. */
export async function writePageLauncher(): Promise<void> {
  const [, body, exports] = /^(.*)export\{(.*)\};\s*$/s.exec(await bundleWithMarks()) as string[];
  const pieces: Record<string, { code: string; name: string }> = {};
  for (const [name, piece] of exports.split(",").map((item) => item.split(" as "))) pieces[piece] = { code: "", name };
  const marked = ["launch", ...body.split(MARK)];
  for (let i = 0; i < marked.length; i += 2) pieces[marked[i]].code += marked[i + 1];

  const whole = Object.values(pieces)
    .map(({ code }) => code)
    .join("");
  if (UNSAFE.test(whole)) throw new Error(`The page's launcher cannot hold "${UNSAFE.exec(whole)?.[0]}".`);
  await writeFile("dist/page-launcher.json", JSON.stringify(pieces));
}
