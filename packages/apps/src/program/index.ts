// A folder and its packages → one file that copies them to disk, and has the platform load the entry from there.
import { dirname } from "node:path";
import { type BakeStats, type Job, type Observer, readManifest, runJob, sum } from "@baked/core/internal";
import type { Program } from "@baked/runtime/program/format";
import type { BakedApp, ProgramRequest } from "../app.ts";
import { emitProgram, toLines } from "./emit.ts";
import { findEntry } from "./entry.ts";
import { findExports } from "./exports.ts";
import { gather } from "./gather.ts";
import { type Packed, pack } from "./pack.ts";
import { planPlace } from "./place.ts";
import { findProject, type Manifest, manifestFolderOf } from "./project.ts";
import { describeProgram, warnOfUnanswered } from "./report.ts";

export interface PackedProgram extends Pick<Packed, "blocks" | "stats"> {
  program: Program;
  shebang: string | undefined;
  exportNames: string[];
  warnings: string[];
  /** Gives the lines of the report. */
  describe(stats: BakeStats): string[];
  /** @param form What the program is put into, as data. */
  identify(countsBit: boolean, form: unknown): string;
}

/** A .js file has no `export`, since it must also run as CommonJS. */
function losesExports({ extension, output }: ProgramRequest): boolean {
  const scope = extension === ".js" && output && manifestFolderOf(dirname(output));
  return Boolean(scope && readManifest<Manifest>(scope)?.type === "module");
}

/** Gathers and packs. A script and an executable are both made from this. */
export async function packProgram(request: ProgramRequest, job: Job): Promise<PackedProgram> {
  const project = findProject(request);
  const { path, shebang } = findEntry(project, request.entry, job);
  const gathered = await gather(project, path, request, job);
  const plan = planPlace(request, project, gathered);
  const { isModule, names: exportNames } = await findExports(path);
  const { payload, digestWithoutBits, blocks, stats } = await pack(gathered.contents, gathered.skipped, job);

  const { entryKey: entry, packageKeys } = gathered;
  // Only what is set, so that a build keeps the stamp that it had before there was such an option.
  const start = { ...(request.chdir && { workingDirectory: project.keyOf(project.folder) }) };
  return {
    program: { ...payload, entry, isModule, hasPackages: packageKeys.length > 0, place: plan.place, ...start },
    blocks,
    stats,
    shebang,
    exportNames,
    warnings: [...job.warnings, ...warnOfUnanswered(gathered, project), ...plan.warnings],
    describe: (finalStats) => [...describeProgram(gathered, project, finalStats), ...plan.details],
    identify: (countsBit, form) =>
      JSON.stringify([
        countsBit ? payload.digest : digestWithoutBits,
        entry,
        form,
        ...plan.identity,
        ...Object.entries(start),
      ]),
  };
}

export function bakeProgram(request: ProgramRequest, observer: Observer): Promise<BakedApp> {
  const { label, settings, extension } = request;
  return runJob(label, settings, observer, async (job) => {
    const packed = await packProgram(request, job);
    const { program, shebang, exportNames, warnings } = packed;
    if (exportNames.length && !shebang && losesExports(request))
      warnings.push(
        `The entry of ${label} has exports, which a .js file lacks in an ES package. Name it .mjs or .cjs.`,
      );
    const lines = toLines(packed.blocks, program);
    const stats = { ...packed.stats, storedSize: sum(lines, (line) => line.length) };
    return {
      code: emitProgram({ program, lines, shebang, exportNames, extension }),
      stats,
      warnings,
      explainExcess: job.explainExcess,
      details: packed.describe(stats),
      identify: (countsBit) => packed.identify(countsBit, extension),
    };
  });
}
