import { realpathSync } from "node:fs";
import { basename } from "node:path";
import { BakedError } from "@baked/runtime/error";
import type { Job } from "../job.ts";
import { checkRawLimits } from "../limits.ts";
import { checkOptionsApply, type Form, type Settings, type Shape } from "../options.ts";
import { formatCount } from "../size.ts";
import { leadsToDirectory, readStable, statOrdinary } from "./read.ts";
import { scan } from "./scan.ts";
import { warnOfSecretsIn } from "./secrets/warn.ts";
import { type Source, type SourceFile, toSource } from "./source.ts";
import { transcode } from "./text.ts";
import { warnOfGlobs } from "./warnings.ts";

export interface PathRequest {
  /** Absolute. */
  path: string;
  label: string;
  /** Undefined to let the disk decide between bytes and a directory. */
  form: Form | undefined;
  /** Set for this import alone. */
  options: Partial<Settings>;
  /** Tells the files that the caller is going to leave out, and that can therefore leak nothing. */
  willDrop?(file: SourceFile): boolean;
}

function shapeOf(path: string, form: Form | undefined, isDirectory: boolean): Shape {
  if (!form) return isDirectory ? "dir" : "bytes";
  if (form === "path") return isDirectory ? "dir-path" : form;
  if (isDirectory === (form === "dir")) return form;
  throw isDirectory
    ? new BakedError(
        "EISDIR",
        `${path} is a directory, so it cannot be baked as ${form}. Name a file in it, or bake it as dir.`,
        path,
      )
    : new BakedError("ENOTDIR", `${path} is a file, not a directory. Drop the trailing slash or "dir".`, path);
}

async function readDirectory({ path, willDrop }: PathRequest, shape: Shape, job: Job): Promise<Source> {
  const { files, skipped } = await scan(path, job);
  const sources: SourceFile[] = [];
  for (const [key, file] of files) {
    sources.push({ path: key, ...readStable(file) });
    if (sources.length % 64 === 0) {
      job.status = `read ${sources.length} of ${formatCount(files.size, "file")}`;
      await job.breathe();
    }
  }
  const source = toSource(shape, sources, skipped, job);
  warnOfGlobs(source, job, path);
  await warnOfSecretsIn(
    source.files.filter((file) => !willDrop?.(file)),
    job,
  );
  return source;
}

export async function readPath(request: PathRequest, job: Job): Promise<Source> {
  const { path, label, form, options } = request;
  job.guard?.(path);
  // Watched first, so that a path which is gone is seen when it comes back.
  const kind = leadsToDirectory(path) ? "directory" : "file";
  job.watch?.(path, kind);
  const stats = statOrdinary(path);
  job.watch?.(realpathSync(path), kind);
  const shape = shapeOf(path, form, stats.isDirectory());
  checkOptionsApply(options, shape, label);
  if (stats.isDirectory()) return readDirectory(request, shape, job);
  checkRawLimits(label, 1, stats.size);
  const source = toSource(shape, [{ path: basename(path).normalize(), ...readStable(path) }], [], job);
  return form === "text" ? transcode(source, job) : source;
}
