// Has Node's own tools put a script and an asset into a Node. They run in other processes, in a folder of their own.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BakedError } from "@baked/runtime/error";
import { fuseName, PAYLOAD_ASSET } from "@baked/runtime/executable/format";
import type { Maker } from "./nodes.ts";

export interface Parts {
  node: Buffer;
  script: string;
  asset: Uint8Array;
  /** For Node, at each start. */
  flags: string[];
  isForMac: boolean;
}

interface Workshop {
  put(name: string, contents: string | Uint8Array): void;
  run(command: string, ...args: string[]): Promise<void>;
  take(name: string): Buffer;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const CODESIGN = "/usr/bin/codesign";

export const CAN_SIGN: boolean = process.platform === "darwin";

/** postject's warnings about the names of sections are harmless, and many. */
const lastWords = (output: string): string =>
  output
    .replace(/.*Can't find string offset.*|\p{Cc}\[\d+m/gu, "")
    .trim()
    .split(/\s*\n\s*/)
    .slice(-3)
    .join(" ")
    .slice(-500);

function runIn(cwd: string, signal: AbortSignal, command: string, args: string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, signal, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (error) reject(Error(lastWords(`${stdout}\n${stderr}`) || String(error.signal ?? error.code)));
      else resolve();
    });
  });
}

/** The folder holds several copies of Node, so it goes even if the build is interrupted. */
async function inWorkshop(work: (workshop: Workshop) => Promise<Buffer>): Promise<Buffer> {
  const stopper = new AbortController();
  let folder = "";
  function close(): void {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off("exit", close);
    stopper.abort();
    if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  function interrupt(signal: NodeJS.Signals): void {
    close();
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, interrupt);
  process.on("exit", close);
  try {
    folder = mkdtempSync(join(tmpdir(), "unplugin-baked-executable-"));
    return await work({
      put: (name, contents) => writeFileSync(join(folder, name), contents, { mode: 0o755 }),
      run: (command, ...args) => runIn(folder, stopper.signal, command, args),
      take: (name) => readFileSync(join(folder, name)),
    });
  } catch (cause) {
    const advice = `See that ${tmpdir()} has room for three copies of Node, and that there is memory to spare.`;
    const message = `The program could not be put into Node (${(cause as Error).message}). ${advice}`;
    throw new BakedError("EIO", message, undefined, { cause });
  } finally {
    close();
  }
}

/** Gives the path of its command. Under npx, only the project has it. */
function findPostject({ version }: Maker, folder: string): string {
  for (const from of [join(folder, "_"), join(process.cwd(), "_"), fileURLToPath(import.meta.url)]) {
    try {
      return createRequire(from).resolve("postject/dist/cli.js");
    } catch {
      // It is not installed there.
    }
  }
  const advice = 'Install it with "npm install --save-dev postject", or run the build with Node 25.5 or later.';
  throw new BakedError("ENOENT", `Node ${version} needs the package postject to make an executable. ${advice}`);
}

/** @param folder The project's, where postject may be installed. */
export function inject({ node, script, asset, flags, isForMac }: Parts, maker: Maker, folder: string): Promise<Buffer> {
  const postject = maker.canInject ? undefined : findPostject(maker, folder);
  return inWorkshop(async ({ put, run, take }) => {
    // The script's name goes into the file, so no path here is absolute.
    const config = {
      main: "launcher.cjs",
      assets: { [PAYLOAD_ASSET]: "asset" },
      disableExperimentalSEAWarning: true,
      ...(flags.length && { execArgv: flags }),
      ...(postject ? { output: "blob" } : { executable: "node.bin", output: "app" }),
    };
    put("sea.json", JSON.stringify(config));
    put(config.main, script);
    put("asset", asset);
    put(postject ? "app" : "node.bin", node);
    await run(maker.path, postject ? "--experimental-sea-config" : "--build-sea", "sea.json");
    if (postject) {
      if (isForMac && CAN_SIGN) await run(CODESIGN, "--remove-signature", "app");
      const options = ["--sentinel-fuse", fuseName(), "--macho-segment-name", "NODE_SEA"];
      await run(maker.path, postject, "app", "NODE_SEA_BLOB", "blob", ...options);
    }
    return take("app");
  });
}

/** With no identity, which is enough for the file to run on a Mac that has not downloaded it. */
export const signAdHoc = (bytes: Buffer): Promise<Buffer> =>
  inWorkshop(async ({ put, run, take }) => {
    put("app", bytes);
    await run(CODESIGN, "--force", "--sign", "-", "app");
    return take("app");
  });
