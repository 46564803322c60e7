// Hosts resolve modules: asked for a directory or a missing file, they answer with an index.js, a `main`
// or a sibling. This resolves paths, and takes from the host only what it can check.
import { lstatSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { canonicalPath, isAtOrBelow, leadsToDirectory, type Observer } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { Query } from "../imports/specifier.ts";
import { type Alias, expandAlias } from "./aliases.ts";
import { packageCandidates } from "./packages.ts";
import { tsconfigCandidates } from "./tsconfig.ts";
import { confirmDirectory } from "./witness.ts";

/** What a host knows about finding files. */
export interface Resolver {
  aliases?: Alias[];
  /** For `exports` and `imports` maps, besides `default`, and `import` or `require`. */
  conditions?: string[];
  isRequire?: boolean;
  /** Where a path with a leading slash is tried first. */
  urlRoots?: string[];
  tsconfig?: string;
  /** The host's own answer for a bare path. It may throw. */
  ask?(path: string): Promise<string | undefined> | string | undefined;
}

const MODULE_EXTENSION = /\.(?:[cm]?[jt]sx?|json|node)$/;

/** The form in which two places can be compared. */
const placeOf = (path: string): string => canonicalPath(resolve(path));

/** A broken link or an unreadable path counts, so that baking it can say what is wrong. */
function isPresent(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EACCES";
  }
}

/** Whether `answer` may be a module that stands in for `path`, not the thing itself. */
function isStandIn(path: string, answer: string): boolean {
  const [wanted, found] = [basename(path), basename(answer)];
  if (found === wanted) return false;
  return (
    MODULE_EXTENSION.test(found) || found.startsWith(`${wanted}.`) || found.startsWith("index.") || /.[#?]/.test(path)
  );
}

async function askHost(path: string, resolver: Resolver): Promise<string | undefined> {
  try {
    const answer = await resolver.ask?.(path);
    return answer && isAbsolute(answer) ? answer : undefined;
  } catch {
    return undefined;
  }
}

/** Where `path` may mean several directories, puts the one that the host would take ahead of the others. */
async function withHostsDirectory(
  path: string,
  candidates: string[],
  importer: string,
  resolver: Resolver,
): Promise<string[]> {
  const anyCondition = packageCandidates(path, dirname(importer));
  const directories = [...new Set([...candidates, ...anyCondition].map(placeOf))].filter(leadsToDirectory);
  const at = candidates.findIndex(leadsToDirectory);
  if (directories.length === 1 && at >= 0) return candidates;
  const confirmed = await confirmDirectory(path, directories, (file) => askHost(file, resolver));
  return confirmed ? candidates.toSpliced(at < 0 ? candidates.length : at, 0, confirmed) : candidates;
}

/** Where `path` may lie, best first. */
async function candidatesOf(
  path: string,
  importer: string,
  form: Query["form"],
  resolver: Resolver,
): Promise<string[]> {
  if (path.startsWith("file:")) return [fileURLToPath(path)];
  if (/^\.{0,2}$|^\.\.?[\\/]/.test(path)) return [resolve(dirname(importer), path)];
  if (path.startsWith("/")) return [...(resolver.urlRoots ?? []).map((root) => join(root, path)), path];
  if (isAbsolute(path)) return [path];

  const bare = path.replace(/\/+$/, "");
  const answers = [(await askHost(bare, resolver)) ?? []].flat();
  const conditions = [resolver.isRequire ? "require" : "import", ...(resolver.conditions ?? [])];
  const own = [
    ...tsconfigCandidates(bare, importer, resolver.tsconfig),
    ...packageCandidates(bare, dirname(importer), (condition) => conditions.includes(condition)),
  ];
  const standIns = answers.filter((answer) => isStandIn(bare, answer));
  // An alias that only the host knows may have led to the directory beside or above its stand-in.
  const behindStandIns = standIns.flatMap((answer) => {
    const stem = answer.slice(0, answer.length - extname(answer).length);
    return [stem, basename(stem) === "index" ? dirname(answer) : ""].filter(
      (guess) =>
        leadsToDirectory(guess) && (form === "dir" || path.endsWith("/") || basename(guess) === basename(bare)),
    );
  });
  // Inside a directory that we found ourselves, a stand-in is only that directory's `main`.
  const aliased = behindStandIns.filter(
    (guess) => basename(guess) === basename(bare) && !own.some((found) => isAtOrBelow(dirname(guess), found)),
  );
  const guesses = [...answers.filter((answer) => !standIns.includes(answer)), ...aliased, ...own, ...behindStandIns];
  const candidates = await withHostsDirectory(bare, guesses, importer, resolver);
  // A plain `pkg?baked` is the package's directory, not the script that its `exports` names.
  const isEntryScript = (candidate: string): boolean =>
    (!form || form === "path") &&
    /\.[cm]?[jt]s$/.test(candidate) &&
    !MODULE_EXTENSION.test(bare.split("/").slice(1).join("/"));
  return [...candidates.filter((candidate) => !isEntryScript(candidate)), ...candidates.filter(isEntryScript)];
}

/** The absolute path that an import names. If there is none, each place where it may yet appear is watched. */
export async function locate(
  path: string,
  importer: string,
  form: Query["form"],
  resolver: Resolver & Pick<Observer, "watch">,
): Promise<string> {
  const aliases = resolver.aliases ?? [];
  const targets = expandAlias(aliases, path.replace(/\/+$/, "")) ?? expandAlias(aliases, path) ?? [path];
  const lists = await Promise.all(targets.map((target) => candidatesOf(target, importer, form, resolver)));
  const candidates = [...new Set(lists.flat().map(placeOf))];
  const present = candidates.filter(isPresent);
  // One of the wrong kind is still the best to name in an error.
  const wantsDirectory = form === "dir" || path.endsWith("/");
  const takesEither = !wantsDirectory && (!form || form === "path");
  const found =
    present.find((candidate) => takesEither || leadsToDirectory(candidate) === wantsDirectory) ?? present[0];
  if (found && !(form === "path" && wantsDirectory && !leadsToDirectory(found))) return found;
  for (const candidate of candidates) resolver.watch?.(candidate, "file");
  if (found) throw new BakedError("ENOTDIR", `${found} is a file, not a directory. Drop the trailing slash.`, found);
  const fault = candidates.length
    ? `${candidates.join(" or ")} does not exist. Check the path, extension included, or create it before the build.`
    : "no package, alias or tsconfig path matches. Install the package, or start a relative path with ./";
  throw new BakedError("ENOENT", `Cannot find "${path}", imported by ${importer}: ${fault}`, candidates.at(-1));
}
