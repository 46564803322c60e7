// What the launcher must know to give a program and its data their places, and what the user is told of that.
import { posix } from "node:path";
import { listSome, type SourceFile } from "@baked/core/internal";
import { SENDING_CALL } from "@baked/runtime/copies/needs";
import { isWritable, type Place, type WritableEntry } from "@baked/runtime/program/format";
import type { ProgramRequest } from "../app.ts";
import { findDatabases } from "./databases.ts";
import type { Gathered } from "./gather.ts";
import type { Project } from "./project.ts";
import { resolveWritable } from "./writable.ts";

export interface PlacePlan {
  place: Place;
  warnings: string[];
  /** Lines of the report. */
  details: string[];
  /** What the stamp must cover beside the files. It is empty if nothing is writable. */
  identity: unknown[];
}

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;

function sendsFiles({ path, bytes, executable }: SourceFile): boolean {
  if (!SCRIPT.test(path) && !(executable && !posix.extname(path))) return false;
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(SENDING_CALL);
}

function warnOfDatabases(place: Place, { contents, ownKeys }: Gathered, label: string): string[] {
  const files = ownKeys.flatMap((key) => (isWritable(place, key) ? [] : (contents.files.get(key) ?? [])));
  return findDatabases(files).map((key) => {
    const name = posix.relative(`/${place.folder}`, `/${key}`) || ".";
    const advice = /^\.\.?(?:\/|$)/.test(name) ? "move it into the folder, and name it in" : "name it in";
    return `${name} in ${label} is a database, and each start restores it as it is now. If the program writes to it, ${advice} the option writable.`;
  });
}

function warnOfFrozenScripts(place: Place, { trace }: Gathered, { keyOf }: Project): string[] {
  const keys = [...trace.reached].flatMap((path) => keyOf(path) ?? []);
  const scripts = keys.filter((key) => SCRIPT.test(key) && isWritable(place, key));
  const harm = "New versions will not replace them, and they cannot import the rest of the program";
  return scripts.length
    ? [`The option writable covers scripts that are imported: ${listSome(scripts)}. ${harm}. Name only the data.`]
    : [];
}

function describeEntry([path, kind, isCarried]: WritableEntry): string {
  if (kind === "folder") return isCarried ? `${path}/` : `${path}/ (starts empty)`;
  return isCarried ? path : `${path} (a file that the program makes)`;
}

export function planPlace(request: ProgramRequest, project: Project, gathered: Gathered): PlacePlan {
  const { name } = project.manifest;
  const writable = resolveWritable(request.writable, project, gathered);
  const place: Place = {
    name: typeof name === "string" ? name : undefined,
    folder: project.keyOf(project.folder) as string,
    writable,
    sendsFiles: [...gathered.contents.files.values()].some(sendsFiles),
  };
  return {
    place,
    warnings: [...warnOfDatabases(place, gathered, request.label), ...warnOfFrozenScripts(place, gathered, project)],
    details: writable.length ? [`writable, under the name ${name}: ${writable.map(describeEntry).join(", ")}`] : [],
    identity: writable.length ? [{ writable, folder: place.folder }] : [],
  };
}
