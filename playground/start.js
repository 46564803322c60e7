// Builds every app, then runs the Node command from an empty folder to show that it needs nothing else.
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

for (const app of ["gallery", "recipes", "cli", "pdf", "library", "library-app", "server", "banner"]) {
  console.log(`\nBuilding playground/${app}`);
  execSync("npm run --silent build", { cwd: here(app), stdio: "inherit" });
}

const empty = mkdtempSync(join(tmpdir(), "baked-"));
try {
  copyFileSync(here("cli/dist/icons.cjs"), join(empty, "icons.cjs"));
  console.log("\nIn an empty folder: node icons.cjs find cake");
  execFileSync(process.execPath, ["icons.cjs", "find", "cake"], { cwd: empty, stdio: "inherit" });
} finally {
  rmSync(empty, { recursive: true });
}

console.log(`\nWrite a PDF:              node ${here("pdf/dist/poster.cjs")} Hello`);
console.log(`Run the one-file server:  node ${here("server/dist/server.mjs")}`);
console.log(`Run the Express program:  node ${here("banner/dist/banner.cjs")}`);
console.log(`Open the one-file app:    ${here("gallery/dist/index.html")}`);
console.log(`Open the routed app:      ${here("recipes/dist/recipes.html")}`);
