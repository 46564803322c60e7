import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CHECKOUT, emptyFolder, succeed, tree } from "./project.js";

const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" });

/** Copies the files that git would commit. */
export function copySources(copy) {
  for (const name of git(CHECKOUT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (!name || !existsSync(join(CHECKOUT, name))) continue;
    mkdirSync(dirname(join(copy, name)), { recursive: true });
    copyFileSync(join(CHECKOUT, name), join(copy, name));
  }
}

/** The sources, in a repository of their own. */
export function copyOfCheckout() {
  const copy = emptyFolder();
  copySources(copy);
  git(copy, "init", "--quiet");
  git(copy, "add", ".");
  git(
    copy,
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "--quiet",
    "-m",
    "Copy",
  );
  return copy;
}

export async function installWithNpm(...packages) {
  const cwd = tree({ "package.json": '{ "type": "module", "private": true }' });
  await succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages], { cwd });
  return cwd;
}

/** Runs the pnpm that the project pins. */
export function pnpm(cwd, ...args) {
  const { packageManager } = JSON.parse(readFileSync(join(CHECKOUT, "package.json")));
  return succeed("npx", ["--yes", packageManager, ...args], { cwd });
}

export async function installWithPnpm(...packages) {
  const cwd = tree({ "package.json": '{ "type": "module", "private": true }' });
  await pnpm(cwd, "add", "--prefer-offline", ...packages);
  return cwd;
}
