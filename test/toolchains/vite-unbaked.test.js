// A Vite project that bakes no URL must come out byte for byte as it does without the plugin.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import baked from "unplugin-baked/vite";
import { afterEach, describe, expect, test, vi } from "vitest";
import { viteLogger } from "../support/hosts.js";
import { CHECKOUT, filesIn, installed, link, project, succeed, tree, writeTree } from "../support/project.js";
import { tool } from "./tools.js";
import { serve } from "./vite-server.js";

const PAGE = '<link rel="stylesheet" href="./a.css">';
const SHEET = "a { color: red }";
const LIGHTNING = { css: { transformer: "lightningcss" } };

/** A config whose one plugin adds a rule with the value that `expression` had when the config was loaded. */
const configShowing = (expression) => `export default (context) => {
  const value = ${expression};
  return { plugins: [{ postcssPlugin: "show", Once: (root) => void root.append(\`b { content: "\${value}" }\`) }] };
};`;

const addsRule = { postcssPlugin: "adds", Once: (root) => void root.append('b { content: "inline" }') };

const SERVERS_URLS = {
  "index.html": `${PAGE}<link rel="stylesheet" href="/api/theme.css?baked=1"><link rel="icon" href="/api/icon?baked=true">
    <img src="/api/cake.png?w=2&baked=1" srcset="/api/cake.png?baked=no 2x" style="background: url(/api/a?baked=1)">
    <script type="module" src="./a.js?baked=1"></script><style>b { background: url(./i.png?baked=1) }</style>`,
  "a.js": "console.log(1);",
  "a.css": '@import "./b.css"; a { background: url(/api/cake.png?baked=true) }',
  "b.css": 'b { background: image-set("https://example.test/a.png?baked=url" 1x), url(./i.png?baked=yes) }',
  "i.png": "image",
};

const OTHER_FORMS = {
  "index.html": `${PAGE}<link rel="stylesheet" href="./b.css?baked"><img src="./i.png?baked=text">`,
  "a.css": "a { background: url(./i.png?baked) }",
  "b.css": "b { top: 0 }",
  "i.png": "image",
};
const OTHER_FORMS_WARNINGS = ["./b.css?baked", "./i.png?baked", "./i.png?baked=text"];

/** `shows` is in the output, which proves that the project does what its name says. */
const PROJECTS = {
  "a config that reads NODE_ENV, which .env sets": {
    files: { ".env": "NODE_ENV=development", "postcss.config.js": configShowing("context.env + process.env.NODE_ENV") },
    shows: "developmentdevelopment",
  },
  "a config that reads what a plugin sets in configResolved": {
    files: { "postcss.config.js": configShowing("process.env.SHEETS_THEME") },
    plugins: [{ name: "theme", configResolved: () => void vi.stubEnv("SHEETS_THEME", "dark") }],
    shows: "dark",
  },
  "a config that counts its loads": {
    files: { "postcss.config.js": configShowing('"load " + (process.env.SHEETS_LOADS += "I")') },
    shows: '"load I"',
  },
  "a config above a root that is a link into a monorepo": {
    files: {
      "repo/package.json": '{ "type": "module", "workspaces": ["app"] }',
      "repo/postcss.config.js": configShowing('"above the app"'),
      // Vite 7 does not follow the link.
      "postcss.config.js": configShowing('"above the link"'),
      "repo/app/a.css": SHEET,
      linked: link("repo/app"),
    },
    config: (root) => ({
      root: join(root, "linked"),
      build: { rollupOptions: { input: join(root, "repo/app/a.css") } },
    }),
    shows: "above",
  },
  "a config in the folder that css.postcss names": {
    files: { "config/postcss.config.js": configShowing('"named"') },
    config: (root) => ({ css: { postcss: join(root, "config") } }),
    shows: "named",
  },
  "a later plugin's inline options, in place of the config file": {
    files: { "postcss.config.js": configShowing('"file"') },
    plugins: [
      {
        name: "inline",
        enforce: "post",
        config: { order: "post", handler: () => ({ css: { postcss: { plugins: [addsRule] } } }) },
      },
    ],
    shows: "inline",
  },
  "a PostCSS plugin that runs PostCSS itself, synchronously": {
    config() {
      const Once = (root, { postcss, result }) =>
        void root.append(postcss([addsRule]).process("i { top: 0 }", result.opts).css);
      return { css: { postcss: { plugins: [{ postcssPlugin: "nested", Once }] } } };
    },
    shows: "inline",
  },
  "sheets that PostCSS would refuse": {
    files: { "a.css": "/* see curl(1) */ a { color red }\nb { top: 0" },
    shows: "color red",
  },
  "a sheet that PostCSS would respell": { files: { "a.css": 'a { content: "</style><!--" }' }, shows: "</style><!--" },
  "imports, modules, partials, assets and a worker": {
    files: {
      "index.html": '<script type="module" src="./a.js"></script><style>p { background: url(./i.png) }</style>',
      "a.js": `import "./a.css"; import "./a.scss"; import "./a.less"; import classes from "./a.module.css";
        console.log(classes, new Worker(new URL("./worker.js", import.meta.url)));`,
      "worker.js": 'import css from "./a.css?inline"; console.log(css);',
      "a.css": '@import "./sub/b.css"; .half-baked { background: url(./i.png), url(/public.png) }',
      "sub/b.css": "b { background: url(./large.png#a) }",
      "a.scss": '@use "./sub/partial";',
      "sub/_partial.scss": "i { background: url(./large.png) }",
      "a.less": "@a: 1px; u { top: @a }",
      "a.module.css": '.a { composes: b from "./sub/b.module.css" }',
      "sub/b.module.css": ".b { top: 0 }",
      "i.png": "image",
      "sub/large.png": "large".repeat(1000),
      "public/public.png": "public",
      "node_modules/sass": link(tool("sass")),
      "node_modules/less": link(tool("less")),
    },
    config: () => ({ build: { minify: true, sourcemap: true } }),
    shows: "/assets/large-",
  },
  "a server's own parameter named baked": { files: SERVERS_URLS, shows: "/api/cake.png?baked=true" },
  "the same with Lightning CSS": { files: SERVERS_URLS, config: () => LIGHTNING, shows: "/api/cake.png?baked=true" },
  "a form other than url": { files: OTHER_FORMS, shows: "data:image/png", warnsOf: OTHER_FORMS_WARNINGS },
  "that too with Lightning CSS": {
    files: OTHER_FORMS,
    config: () => LIGHTNING,
    shows: "data:image/png",
    warnsOf: OTHER_FORMS_WARNINGS,
  },
};

afterEach(() => vi.unstubAllEnvs());

describe.each(["vite", "vite7"])("%s", (name) => {
  async function outputOf(folder, { config, plugins = [] }, ours) {
    // As in a fresh process. Vite sets the first two itself.
    for (const variable of ["NODE_ENV", "VITE_USER_NODE_ENV", "SHEETS_THEME"]) vi.stubEnv(variable, undefined);
    vi.stubEnv("SHEETS_LOADS", "");
    const { build, mergeConfig } = await import(name);
    const log = [];
    const outDir = join(folder, "out");
    const defaults = {
      root: folder,
      configFile: false,
      logLevel: "silent",
      customLogger: viteLogger(log),
      plugins: [ours, plugins],
      build: { outDir, emptyOutDir: true, minify: false },
    };
    await build(mergeConfig(defaults, config?.(folder) ?? {}));
    return {
      files: Object.fromEntries(filesIn(outDir).map((file) => [file, readFileSync(join(outDir, file), "latin1")])),
      warnsOf: log.flatMap((message) => /"([^"]*)" in .* is not baked/.exec(message)?.[1] ?? []).sort(),
    };
  }

  test.for(Object.entries(PROJECTS))("builds the same bytes with %s", async ([, each]) => {
    const folder = project({ "index.html": PAGE, "a.css": SHEET, ...each.files });
    const { files } = await outputOf(folder, each, []);
    expect(Object.values(files).join()).toContain(each.shows);
    expect(await outputOf(folder, each, baked())).toEqual({ files, warnsOf: each.warnsOf ?? [] });
  });

  test("the dev server gives the same answers", async () => {
    const sheets = {
      "open.css": "/* curl(1) */ a{color red",
      "shut.css": 'a{content:"</style>"}}',
      "url.css": "a{color red;b:url(x)}",
      "imports.css": '@import "./open.css";',
    };
    const root = project({ ...SERVERS_URLS, ...sheets, "c.css": OTHER_FORMS["a.css"] });
    const pages = ["", "api/cake?baked=1", "a.js?baked=1"];
    const linked = [...Object.keys(sheets), "a.css?baked=1", "c.css?baked"];
    const api = {
      name: "api",
      configureServer: (server) => () => void server.middlewares.use("/api", (_, response) => response.end("cake")),
    };
    async function answers(plugins) {
      const { origin } = await serve(name, root, {}, { plugins: [plugins, api] });
      const get = async (path, accept) => {
        const response = await fetch(origin + path, { headers: { accept } });
        return response.ok ? response.text() : response.status;
      };
      return Promise.all([
        ...pages.map((path) => get(path, path ? "image/png" : "text/html")),
        ...linked.map((path) => get(path, "text/css")),
      ]);
    }
    const expected = await answers([]);
    expect(expected).toEqual(expect.arrayContaining(["cake", sheets["open.css"], sheets["shut.css"], 500]));
    expect(await answers(baked())).toEqual(expected);
  });

  test("works where our package cannot resolve Vite", async () => {
    const { dependencies } = JSON.parse(readFileSync(join(CHECKOUT, "package.json")));
    const links = Object.keys(dependencies).map((each) => [
      `plugin/node_modules/${each}`,
      link(join(CHECKOUT, "node_modules", each)),
    ]);
    const cwd = writeTree(tree(links), {
      "index.html": PAGE,
      "a.css": '@import "./sub/b.css";',
      "sub/b.css": "a { background: url(./a.svg?baked=url) }",
      "sub/a.svg": "<svg/>",
      "node_modules/framework-vite": link(installed(name)),
      "run.mjs": `import { build, createServer } from "framework-vite";
        import baked from "./plugin/dist/vite.js";
        const config = () => ({ configFile: false, logLevel: "silent", plugins: [baked()] });
        await build(config());
        const server = await createServer({ ...config(), server: { middlewareMode: true, ws: false } });
        console.log((await server.transformRequest("/a.css?direct")).code);
        await server.close();`,
    });
    for (const part of ["dist", "package.json"])
      cpSync(join(CHECKOUT, part), join(cwd, "plugin", part), { recursive: true });
    const url = `data:image/svg+xml;base64,${btoa("<svg/>")}`;
    expect(await succeed(process.execPath, ["run.mjs"], { cwd })).toContain(url);
    const [sheet] = readdirSync(join(cwd, "dist/assets"));
    expect(readFileSync(join(cwd, "dist/assets", sheet), "utf8")).toContain(url);
  });
});
