import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { sha256 } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { NextConfig } from "next";
import { MENTIONS_TYPED_IMPORT } from "../../imports/import-attributes.ts";
import { MENTIONS_BAKED } from "../../imports/rewrite.ts";
import { FORM_QUERY } from "../../imports/specifier.ts";
import type { BakedPlugin } from "../../plugin.ts";
import type { LoaderOptions } from "./protocol.ts";
import { serveLoaders } from "./server.ts";
import { createService } from "./service.ts";
import { STUB_NAME } from "./stub.ts";

type Turbopack = NonNullable<NextConfig["turbopack"]>;
type Rule = Extract<NonNullable<Turbopack["rules"]>[string], { condition?: unknown }>;
type Condition = NonNullable<Rule["condition"]>;

const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

/** A loader is not told which environment it works for, so each has rules of its own. */
const ENVIRONMENTS: [Condition, conditions: string[]][] = [
  ["browser", ["browser"]],
  ["edge-light", ["edge-light", "browser"]],
  [{ not: { any: ["browser", "edge-light"] } }, ["node"]],
];

/**
 * Loaders find the server through this variable. As an option, an address that differs in each run would void
 * Turbopack's cache on disk. As a variable that they read, it voids only their own results, which must never be stale.
 * When a `.env` file changes, Next drops the variables that lack the prefix.
 */
function addressVariable({ options }: BakedPlugin): string {
  const state = JSON.stringify([options, [...options.generated].map(String)]);
  return `__NEXT_PRIVATE_BAKED_${sha256(state).slice(0, 8).toUpperCase()}`;
}

/** Of the Next that is running, if that can be found. */
function nextVersion(): string {
  try {
    return createRequire(realpathSync(process.argv[1]))("next/package.json").version;
  } catch {
    return "";
  }
}

/** Rules got their `query` condition in 16.2. */
function checkVersion(version: string): void {
  if (!/^(?:1[0-5]\.|16\.[01]\.)/.test(version)) return;
  const advice = "Upgrade Next, or run it with webpack.";
  throw new BakedError(
    "ENOTSUP",
    `With Turbopack, unplugin-baked needs Next.js 16.2, and this is ${version}. ${advice}`,
  );
}

export function turbopackConfig(config: NextConfig, plugin: BakedPlugin): Turbopack {
  checkVersion(nextVersion());
  const { importAttributes } = plugin.options;
  const variable = addressVariable(plugin);
  process.env[variable] = serveLoaders(createService(plugin, config));

  const loader = fileURLToPath(new URL("./next-loader.js", import.meta.url));
  const loaders = (role: LoaderOptions["role"], conditions: string[] = []): Rule["loaders"] => [
    { loader, options: { role, variable, conditions, importAttributes } satisfies LoaderOptions },
  ];
  const mentions = [MENTIONS_BAKED, ...(importAttributes ? [MENTIONS_TYPED_IMPORT] : [])].map((content) => ({
    content,
  }));
  const ours: Record<string, Rule[]> = {
    // With no `as`, so that TypeScript and JSX are still compiled.
    [SCRIPTS]: ENVIRONMENTS.map(([environment, conditions]) => ({
      condition: { all: [environment, { not: { query: FORM_QUERY } }, { any: mentions }] },
      loaders: loaders("importer", conditions),
    })),
    // It matches what Sass has made, too.
    "*.css": [
      {
        condition: { all: [{ not: { query: FORM_QUERY } }, { content: /baked/ }] },
        loaders: loaders("sheet", ["browser"]),
      },
    ],
    [STUB_NAME]: [{ loaders: loaders("stub"), as: "*.js" }],
    "*": [{ condition: { query: FORM_QUERY }, loaders: loaders("file"), as: "*.js" }],
  };

  const rules = { ...config.turbopack?.rules };
  for (const [glob, added] of Object.entries(ours)) rules[glob] = [...[rules[glob] ?? []].flat(), ...added];
  return { ...config.turbopack, rules };
}
