// Real apps, each written as its library's own guide has it, and built by Vite with no help from the plugin.
import { cpSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { installed, link, tree } from "../support/project.js";
import { png, wav } from "./samples.js";

export const installedHere = (path) => realpathSync(fileURLToPath(new URL(`node_modules/${path}`, import.meta.url)));

/** Its Latin text needs a standard font, and its Japanese text a cmap. pdf.js finds the objects without an index. */
const PDF = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R/Resources<</Font<</A 5 0 R/B 6 0 R>>>>>> endobj
4 0 obj <</Length 68>> stream
BT /A 24 Tf 10 60 Td (Hello) Tj /B 24 Tf 0 -40 Td <93fa967b> Tj ET
endstream endobj
5 0 obj <</Type/Font/Subtype/Type1/BaseFont/Helvetica>> endobj
6 0 obj <</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/90ms-RKSJ-H/DescendantFonts[7 0 R]>> endobj
7 0 obj <</Type/Font/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/FontDescriptor 8 0 R
/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>> endobj
8 0 obj <</Type/FontDescriptor/FontName/HeiseiMin-W3/Flags 6>> endobj
trailer <</Root 1 0 R>>
%%EOF`;

/** Each `main` calls `finish` with what it `gives`. `copies` go from the package into `public/`. */
export const APPS = {
  "sql.js": {
    package: ["sql.js", installed],
    main: `import initSqlJs from "sql.js";
      import wasm from "sql.js/dist/sql-wasm-browser.wasm?url";
      const { Database } = await initSqlJs({ locateFile: () => wasm });
      finish(new Database().exec("CREATE TABLE t (n); INSERT INTO t VALUES (40), (2); SELECT sum(n) FROM t")[0].values);`,
    gives: [[42]],
    maxSize: 0.54e6,
  },
  Phaser: {
    package: ["phaser", installedHere],
    files: {
      "public/assets/sky.png": png(64, [0, 0, 255]),
      "public/assets/sprites.png": png(32),
      "public/assets/sprites.json": JSON.stringify({ frames: { hero: { frame: { x: 0, y: 0, w: 16, h: 16 } } } }),
      "public/assets/jump.wav": wav(1),
    },
    main: `import Phaser from "phaser";
      function preload() {
        this.load.image("sky", "assets/sky.png");
        this.load.atlas("sprites", "assets/sprites.png", "assets/sprites.json");
        this.load.audio("jump", "assets/jump.wav");
      }
      function create() {
        const [sky, hero] = [this.add.image(32, 32, "sky"), this.add.sprite(8, 8, "sprites", "hero")];
        const seconds = Math.round(this.sound.add("jump").duration);
        this.renderer.snapshotPixel(8, 8, ({ red, blue }) => finish([sky.width, hero.width, seconds, red, blue]));
      }
      new Phaser.Game({ type: Phaser.AUTO, width: 64, height: 64, scene: { preload, create } });`,
    gives: [64, 16, 1, 255, 0],
    maxSize: 0.62e6,
  },
  "pdf.js": {
    package: ["pdfjs-dist", installedHere],
    files: { "public/hello.pdf": PDF },
    copies: ["cmaps", "standard_fonts"],
    main: `import { getDocument, GlobalWorkerOptions, PDFWorker } from "pdfjs-dist";
      GlobalWorkerOptions.workerSrc = new URL("pdfjs-dist/build/pdf.worker.min.mjs", import.meta.url).href;
      const worker = new PDFWorker();
      const options = { cMapUrl: "/cmaps/", standardFontDataUrl: "/standard_fonts/", useSystemFonts: false, worker };
      const page = await (await getDocument({ url: "hello.pdf", ...options }).promise).getPage(1);
      const canvas = document.body.appendChild(document.createElement("canvas"));
      await page.render({ canvas, viewport: page.getViewport({ scale: 1 }) }).promise;
      const isInked = canvas.getContext("2d").getImageData(10, 20, 60, 20).data.some((value) => value < 99);
      const text = (await page.getTextContent()).items.map(({ str }) => str).join("");
      finish([text, isInked, document.fonts.size, worker.port instanceof Worker]);`,
    gives: ["Hello日本", true, 1, true],
    maxSize: 3.2e6,
  },
  Monaco: {
    package: ["monaco-editor", installedHere],
    main: `import * as monaco from "monaco-editor";
      import EditorWorker from "monaco-editor/editor/editor.worker?worker";
      import TypeScriptWorker from "monaco-editor/language/typescript/ts.worker?worker";
      self.MonacoEnvironment = { getWorker: (_, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()) };
      monaco.editor.onDidChangeMarkers(() => finish(monaco.editor.getModelMarkers({}).map(({ message }) => message)));
      document.body.style.height = "200px";
      monaco.editor.create(document.body, { value: 'export const n: number = "one";', language: "typescript" });`,
    gives: ["Type 'string' is not assignable to type 'number'."],
    maxSize: 4.9e6,
    isHeavy: true,
  },
  Pyodide: {
    package: ["pyodide", installedHere],
    copies: ["pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"],
    main: `import { loadPyodide } from "pyodide";
      const pyodide = await loadPyodide({ indexURL: "/" });
      finish(pyodide.runPython("import fractions; str(fractions.Fraction(1, 3) + fractions.Fraction(1, 6))"));`,
    gives: "1/2",
    maxSize: 9.1e6,
    isHeavy: true,
  },
};

/** Starts a page. `finished` is a promise of the app's result, and of its time since the navigation began. */
export const TIMER = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><title>App</title>
  <script>finished = new Promise((resolve) => (finish = (value) => resolve({ value, ms: performance.now() })))</script>`;

const PAGE = `${TIMER}<script type="module" src="/main.js"></script>`;

/** Gives the folder that it was built into. */
export async function buildApp({ package: [name, locate], main, files, copies = [] }, plugins = []) {
  const root = tree({ "index.html": PAGE, "main.js": main, [`node_modules/${name}`]: link(locate(name)), ...files });
  for (const path of copies) cpSync(join(locate(name), path), join(root, "public", path), { recursive: true });
  await build({ root, configFile: false, logLevel: "silent", plugins, build: { reportCompressedSize: false } });
  return join(root, "dist");
}

/** The page that vite-plugin-singlefile makes of the same source. */
export const buildInlined = async (app) => readFileSync(join(await buildApp(app, [viteSingleFile()]), "index.html"));
