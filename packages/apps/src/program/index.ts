// A folder and its packages → one file that copies them to disk, and has the platform load the entry from there.
import { dirname } from "node:path";
import { type Observer, readManifest, runJob } from "@baked/core/internal";
import type { BakedApp, ProgramRequest } from "../app.ts";
import { emitProgram } from "./emit.ts";
import { findEntry } from "./entry.ts";
import { findExports } from "./exports.ts";
import { gather } from "./gather.ts";
import { pack } from "./pack.ts";
import { findProject, type Manifest, manifestFolderOf } from "./project.ts";
import { describeProgram, warnOfUnanswered } from "./report.ts";

/** A .js file has no `export`, since it must also run as CommonJS. */
function losesExports({ extension, output }: ProgramRequest): boolean {
  const scope = extension === ".js" && output && manifestFolderOf(dirname(output));
  return Boolean(scope && readManifest<Manifest>(scope)?.type === "module");
}

export function bakeProgram(request: ProgramRequest, observer: Observer): Promise<BakedApp> {
  const { label, settings, extension } = request;
  return runJob(label, settings, observer, async (job) => {
    const project = findProject(request);
    const { path, shebang } = findEntry(project, request.entry, job);
    const gathered = await gather(project, path, request, job);
    const { isModule, names: exportNames } = await findExports(path);
    const { payload, digestWithoutBits, lines, stats } = await pack(gathered.contents, gathered.skipped, job);

    const warnings = [...job.warnings, ...warnOfUnanswered(gathered, project)];
    if (exportNames.length && !shebang && losesExports(request))
      warnings.push(
        `The entry of ${label} has exports, which a .js file lacks in an ES package. Name it .mjs or .cjs.`,
      );
    const { entryKey: entry, packageKeys } = gathered;
    const program = { ...payload, entry, isModule, hasPackages: packageKeys.length > 0 };
    return {
      code: emitProgram({ program, lines, shebang, exportNames, extension }),
      stats,
      warnings,
      details: describeProgram(gathered, project, stats),
      identify: (countsBit) => JSON.stringify([countsBit ? payload.digest : digestWithoutBits, entry, extension]),
    };
  });
}
