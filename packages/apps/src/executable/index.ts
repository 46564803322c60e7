// A program that was gathered and packed → Node's own single-executable format.
import { readFileSync, realpathSync } from "node:fs";
import { type BakeStats, isAtOrBelow, type Observer, rootRelative, runJob, sha256 } from "@baked/core/internal";
import { type Executable, fuseName } from "@baked/runtime/executable/format";
import type { BakedExecutable, ProgramRequest } from "../app.ts";
import { toAsciiJson } from "../program/emit.ts";
import { packProgram } from "../program/index.ts";
import { flagsOf } from "./flags.ts";
import { CAN_SIGN, inject, signAdHoc } from "./inject.ts";
import { checkPlatform, type Nodes, readCarriedNode } from "./nodes.ts";

const readLauncher = (): string => readFileSync(new URL("./executable-launcher.txt", import.meta.url), "utf8");

/** A carried file may name the fuse, as postject and Node do, and the tools insist on finding it only once. */
function toAsset(blocks: Uint8Array[]): { asset: Uint8Array; mask: number } {
  const plain = Buffer.concat(blocks);
  let [asset, mask] = [plain, 0];
  while (asset.includes(fuseName())) {
    mask++;
    asset = plain.map((byte) => byte ^ mask) as typeof plain;
  }
  return { asset, mask };
}

/** The store measures each file as base64. */
const withoutEncoding = (stats: BakeStats): BakeStats => ({
  ...stats,
  files: stats.files.map((file) => ({ ...file, storedSize: Math.round(file.storedSize * 0.75) })),
});

function settingsFor({ folder, settings }: ProgramRequest, { carried }: Nodes): ProgramRequest["settings"] {
  const path = realpathSync(carried.path);
  // A Node that lies in the folder is not carried a second time.
  const own = isAtOrBelow(path, folder) ? [rootRelative(folder, path).replace(/[()[{}*?]/g, "[$&]")] : [];
  // The store would hold the base64 to maxSize. The bytes are held to it afterwards.
  return { ...settings, encoding: "base64", maxSize: Infinity, exclude: [...settings.exclude, ...own] };
}

function warnOfNode({ maker, carried }: Nodes): string[] {
  const libraries = carried.path === maker.path ? maker.sharedLibraries : [];
  const unsigned =
    'The executable is not signed, so macOS may refuse to start it. On a Mac, run "codesign --force --sign - FILE".';
  const shared = `${carried.path} loads ${libraries.join(", ")} from the system, so the executable runs only where those are installed. Carry a Node from nodejs.org with the option node (--node).`;
  return [
    ...(carried.platform.startsWith("darwin") && !CAN_SIGN ? [unsigned] : []),
    ...(libraries.length ? [shared] : []),
  ];
}

export function bakeExecutable(request: ProgramRequest, nodes: Nodes, observer: Observer): Promise<BakedExecutable> {
  const { label, folder } = request;
  const { maker, carried } = nodes;
  const { platform } = carried;
  checkPlatform(request.platform, nodes);
  const { bytes: node, fuseOffset } = readCarriedNode(nodes);
  const nodeDigest = sha256(node);
  const settings = settingsFor(request, nodes);

  return runJob(label, settings, observer, async (job) => {
    const packed = await packProgram({ ...request, settings, platform }, job);
    const { program, blocks } = packed;
    const warnings = [...packed.warnings, ...warnOfNode(nodes)];
    const flags = flagsOf(packed.shebang, maker, label, warnings);
    const { asset, mask } = toAsset(blocks);
    const launcher = readLauncher().trimEnd();
    const executable: Executable = {
      program,
      node: { digest: sha256(nodeDigest + launcher).slice(0, 32), fuseOffset },
      lengths: blocks.map((block) => block.length),
      mask,
    };
    const stats = withoutEncoding(packed.stats);
    const isForMac = platform.startsWith("darwin");
    return {
      code: `${launcher}\nlauncher.launch(${toAsciiJson(executable)});\n`,
      stats,
      warnings,
      explainExcess: job.explainExcess,
      details: [[`Node ${maker.version} for ${platform}`, ...flags].join(" "), ...packed.describe(stats)],
      identify: (countsBit) => packed.identify(countsBit, [nodeDigest, flags]),
      assemble: (script, finish) =>
        runJob(label, settings, observer, async (job) => {
          const start = Date.now();
          const clock = setInterval(() => {
            job.status = `putting it into Node, ${Math.round((Date.now() - start) / 1000)} s`;
          }, 250);
          job.status = "putting it into Node";
          try {
            const bytes = await inject({ node, script, asset, flags, isForMac }, maker, folder);
            finish(bytes);
            return isForMac && CAN_SIGN ? await signAdHoc(bytes) : bytes;
          } finally {
            clearInterval(clock);
          }
        }),
    };
  });
}
