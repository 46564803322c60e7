import { join } from "node:path";
import { asUser, COMMAND } from "../programs/support.js";
import { emptyFolder, exec, linksTo, tree } from "../support/project.js";

/** A folder to build from, in which postject is installed. */
export const withPostject = () => tree(linksTo(["postject"]));

/** Runs the command with this Node. The file lies alone in a new folder. */
export async function makeExecutable(node, folder, flags = []) {
  const file = join(emptyFolder(), "app");
  const args = [COMMAND, folder, "--as", "executable", "-o", file, ...flags];
  const { code, stderr } = await exec(node, args, { cwd: withPostject(), timeout: 500_000 });
  if (code !== 0) throw new Error(stderr);
  return { file, report: stderr };
}

/** As on a machine with no Node. */
export const withoutNode = ({ cwd } = {}) => asUser({ cwd, env: { PATH: emptyFolder() } });

/** A program that starts Node in each way that programs do, on any system. */
export const STARTER = {
  "package.json": '{ "name": "starter", "bin": "main.mjs" }',
  "main.mjs": `import { execFileSync, execSync, fork } from "node:child_process";
    import cluster from "node:cluster";
    import { once } from "node:events";
    import { fileURLToPath } from "node:url";
    import { SHARE_ENV, Worker } from "node:worker_threads";
    const helper = fileURLToPath(new URL("helper.cjs", import.meta.url));
    const answer = async (source) => (await once(source, "message"))[0];
    const silent = { silent: true };
    class Pooled extends Worker { kind = "pooled"; }
    if (cluster.isWorker) process.send(typeof gc, () => process.disconnect());
    else {
      cluster.setupPrimary({ execArgv: ["--expose-gc"], ...silent });
      const pooled = new Pooled(helper, { execArgv: ["--no-deprecation"], env: SHARE_ENV });
      console.log(JSON.stringify({
        pooled: [pooled.kind, pooled instanceof Worker, await answer(pooled)],
        args: process.argv.slice(2),
        isMain: import.meta.main !== false && process.argv[1] === fileURLToPath(import.meta.url),
        evaluated: [process.execPath, process.argv[0]].map((node) => execFileSync(node, ["-p", "1 + 1"]).toString().trim()),
        byName: execSync("node -p 3").toString().trim(),
        forked: await answer(fork(helper, ["a"], { execArgv: ["--expose-gc"], ...silent })),
        clustered: await answer(cluster.fork()),
        nested: await answer(new Worker(helper, { workerData: "nest", execArgv: [] })),
      }));
    }`,
  "helper.cjs": `const { parentPort, workerData, Worker } = require("node:worker_threads");
    if (!parentPort) process.send([typeof gc, ...process.argv.slice(2)], () => process.disconnect());
    else if (workerData) new Worker(__filename).on("message", (message) => parentPort.postMessage(message));
    else {
      const sum = require("node:child_process").execFileSync(process.execPath, ["-p", "2 + 2"]).toString().trim();
      parentPort.postMessage([sum, ...process.execArgv]);
    }`,
};

/** What it prints, beside `args`. */
export const STARTED = {
  pooled: ["pooled", true, ["4", "--no-deprecation"]],
  isMain: true,
  evaluated: ["2", "2"],
  byName: "3",
  forked: ["function", "a"],
  clustered: "function",
  nested: ["4"],
};
