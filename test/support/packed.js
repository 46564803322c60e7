import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, emptyFolder, succeed, tree } from "./project.js";

/** The files that git would commit, in a repository of their own. */
export function copyOfCheckout() {
  const copy = emptyFolder();
  const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" });
  for (const name of git(CHECKOUT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (name && existsSync(join(CHECKOUT, name))) cpSync(join(CHECKOUT, name), join(copy, name));
  }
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

export async function installWithPnpm(...packages) {
  const cwd = tree({ "package.json": '{ "type": "module", "private": true }' });
  const { packageManager } = JSON.parse(readFileSync(join(CHECKOUT, "package.json")));
  await succeed("npx", ["--yes", packageManager, "add", "--prefer-offline", ...packages], { cwd });
  return cwd;
}
