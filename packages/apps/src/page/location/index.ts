// Decides whether a site's scripts get a stand-in for `location`, and rewrites those that use it.
import { type Job, listSome } from "@baked/core/internal";
import type { PageSettings } from "@baked/runtime/page/notes";
import type { PageRequest } from "../../app.ts";
import type { Change } from "../edits.ts";
import { type AnyScript, warnAbout } from "../warnings.ts";
import { mentionsLocation } from "./mentions.ts";
import { rewriteLocation } from "./rewrite.ts";

export interface LocationPlan {
  settings: Pick<PageSettings, "location" | "readsRealLocation">;
  /** Whether the launcher needs its stand-in. */
  isRewritten: boolean;
  /** Whether one was found, and gets the site's address. */
  hasRouter: boolean;
  /** Lines of the report. */
  details: string[];
}

const ROUTER_SIGNS: ((source: string) => boolean)[] = [
  // It goes to a path of its own.
  (source) => /\.(?:push|replace)State\([^()]*,\s*["'`]\/[^"'`]/.test(source),
  // It follows the history, and reads the path.
  (source) => source.includes("popstate") && /\bpushState\b/.test(source) && /\bpathname\b/.test(source),
  // It takes over the Navigation API's navigations.
  (source) => /\.intercept\(/.test(source) && /["'`]navigate["'`]|\bonnavigate\b/.test(source),
];

/** A bundler may put a router's history and its reading of the path into two chunks. */
function findRouters(scripts: AnyScript[]): AnyScript[] {
  const whole = scripts.filter(({ source }) => ROUTER_SIGNS.some((isFoundIn) => isFoundIn(source)));
  const someHas = (sign: RegExp): boolean => scripts.some(({ source }) => sign.test(source));
  if (whole.length || !someHas(/popstate/) || !someHas(/\blocation\.pathname\b/)) return whole;
  return scripts.filter(({ source }) => /\bpushState\b/.test(source));
}

const USES_ADDRESS = /\blocation(?:\.(?:href|search|hash|pathname|assign|replace|reload)\b|\s*=[^=>])/;

/** In a frame from `srcdoc`, the browser resolves a fragment against the host's page. */
const GOES_TO_FRAGMENT = /\blocation(?:(?:\.href)?\s*=|\.(?:assign|replace)\()\s*["'`]#/;

const keysOf = (scripts: AnyScript[]): string[] => [...new Set(scripts.map(({ key }) => key))];

/** Adds to each script's changes, and gives those that cannot be parsed. */
async function rewriteAll(scripts: AnyScript[], job: Job): Promise<AnyScript[]> {
  // A generator repeats its inline scripts on every page.
  const known = new Map<string, Change[] | undefined>();
  for (const { key, source, changes } of scripts) {
    job.status = `reading ${key}`;
    if (!known.has(source)) known.set(source, rewriteLocation(source));
    for (const change of known.get(source) ?? []) changes.push(change);
    await job.breathe();
  }
  return scripts.filter(({ source }) => !known.get(source));
}

export async function planLocation(
  scripts: AnyScript[],
  pageCount: number,
  { location, label }: PageRequest,
  job: Job,
): Promise<LocationPlan> {
  const users = scripts.filter(({ source }) => mentionsLocation(source));
  const routers = location === "file" ? [] : findRouters(scripts);
  const hasRouter = routers.length > 0;
  const seen = location === "site" ? "site" : hasRouter ? "routed" : undefined;
  // With several pages, one may lie in a frame or a host that has no address for it.
  const sign = pageCount > 1 ? USES_ADDRESS : GOES_TO_FRAGMENT;
  const needsStandIn = location === "auto" && users.some(({ source }) => sign.test(source));
  if (!seen && !needsStandIn)
    return {
      settings: { readsRealLocation: users.length > 0 || undefined },
      isRewritten: false,
      hasRouter,
      details: [],
    };

  const unparsed = await rewriteAll(users, job);
  const message =
    "could not be parsed as JavaScript and is left as it is, so its location is that of the one file. Check it for a syntax error";
  job.warnings.push(...warnAbout(label, keysOf(unparsed), message));
  const advice =
    "scripts see the site's address from disk, and the file's when it is served; to serve it from another path than its base, set location to site";
  return {
    settings: { location: seen },
    isRewritten: true,
    hasRouter,
    details: seen === "routed" ? [`a router in ${listSome(keysOf(routers))}: ${advice}`] : [],
  };
}
