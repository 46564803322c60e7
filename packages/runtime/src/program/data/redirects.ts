// Most of what a program does to a link is done to its target. These functions would replace, remove or describe the link
// itself, or fail while it leads nowhere, so they are given the target's path.
import { builtin } from "../../builtin.ts";
import { attempt } from "../marks.ts";
import { finishRename } from "../move.ts";

type Call = (...args: unknown[]) => unknown;
type Redirect = (path: unknown) => unknown;

/** With how many of their first arguments are paths. */
const FUNCTIONS = {
  appendFile: 1,
  copyFile: 2,
  cp: 2,
  link: 2,
  lstat: 1,
  mkdir: 1,
  open: 1,
  rename: 2,
  rm: 1,
  rmdir: 1,
  unlink: 1,
  writeFile: 1,
};

/** Not by `lstat`, which may have been redirected. */
export const isLink = (path: string): boolean => attempt(() => builtin("fs").readlinkSync(path)) !== undefined;

function createRedirect(links: [link: string, target: string][]): Redirect {
  const { resolve, sep } = builtin("path");
  return (given) => {
    const text = given instanceof URL ? attempt(() => builtin("url").fileURLToPath(given)) : given;
    const path = (typeof text === "string" || Buffer.isBuffer(text)) && attempt(() => resolve(String(text)));
    const found = path && links.find(([link]) => path === link || path.startsWith(link + sep));
    // A child may have put something else there.
    if (!found || !isLink(found[0])) return given;
    return found[1] + path.slice(found[0].length);
  };
}

/** For each of a function's three forms, a rename that may lead from the cache's disk to that of the data. */
const RENAMES: Record<string, (rename: Call, from: string, to: string, done?: Call) => unknown> = {
  sync(rename, from, to) {
    try {
      rename(from, to);
    } catch (error) {
      finishRename(from, to, error);
    }
  },
  promise: (rename, from, to) => (rename(from, to) as Promise<void>).catch((error) => finishRename(from, to, error)),
  callback: (rename, from, to, done) =>
    rename(from, to, (error: unknown) => {
      let fault = null;
      try {
        if (error) finishRename(from, to, error);
      } catch (thrown) {
        fault = thrown;
      }
      done?.(fault);
    }),
};

/** It holds for this thread. What other threads, children and addons put in a link's place is taken in later. */
export function redirectThroughLinks(links: [link: string, target: string][]): void {
  const fs = builtin("fs");
  const redirect = createRedirect(links);
  const toText = (path: unknown): string => (path instanceof URL ? builtin("url").fileURLToPath(path) : String(path));
  for (const [name, count] of Object.entries(FUNCTIONS)) {
    const forms = { sync: [fs, `${name}Sync`], callback: [fs, name], promise: [fs.promises, name] } as const;
    for (const [form, [owner, key]] of Object.entries(forms)) {
      const apply = (original: Call, self: unknown, given: unknown[]): unknown => {
        const args = given.map((arg, index) => (index < count ? redirect(arg) : arg));
        return name === "rename" && args.some((arg, index) => arg !== given[index])
          ? RENAMES[form](original, toText(args[0]), toText(args[1]), args[2] as Call)
          : original.apply(self, args);
      };
      attempt(() => Reflect.set(owner, key, new Proxy(Reflect.get(owner, key), { apply })));
    }
  }
  builtin("module").syncBuiltinESMExports();
}
