// The option `writable`: which paths hold a program's data, and whether they can.
import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { BakedError } from "@baked/runtime/error";
import { parentsOf } from "@baked/runtime/path";
import { belongsTo, RECORDS_FOLDER, RESIDENT_COPY, type WritableEntry } from "@baked/runtime/program/format";
import type { Gathered } from "./gather.ts";
import { joinKeys, type Project } from "./project.ts";

/** A package's name that every system takes for a folder's. */
const FOLDER_NAME = /^(?:@\w[\w.~-]*\/)?\w(?:[\w.~ -]*[\w~-])?$/;

const keyIn = ({ folder, keyOf }: Project, path: string): string => joinKeys(keyOf(folder) as string, path);

function checkName({ manifest: { name }, root }: Project): void {
  if (typeof name === "string" && FOLDER_NAME.test(name)) return;
  const manifest = join(root, "package.json");
  const fault = name === undefined ? "gives none" : `gives ${JSON.stringify(name)}, which cannot name a folder`;
  const advice = 'Give it a name that no other program has, such as "name": "acme-notes".';
  const message = `The option writable keeps data under the project's name, and ${manifest} ${fault}. ${advice}`;
  throw new BakedError("EOPTION", message, manifest);
}

/** Why the path cannot hold data, and what to do. */
function faultOf(path: string, project: Project, { contents, entryKey, packageKeys }: Gathered): string | undefined {
  const key = keyIn(project, path);
  const holds = (other: string): boolean => belongsTo(key, other);
  const manifestKey = joinKeys(project.keyOf(project.root) ?? "", "package.json");
  const code = [entryKey, manifestKey, ...packageKeys].find(holds);
  if (code) return `covers ${code}, which a new version could then never replace. Name only what holds data.`;
  if ([RECORDS_FOLDER, RESIDENT_COPY].includes(path.split("/")[0]))
    return "has a name that the data folder needs for itself. Keep the data under another.";
  const file = parentsOf(key).find((parent) => contents.files.has(parent));
  if (file) return `lies inside ${file}, which is a file. Mend the path.`;
  const link = [...contents.links].find(([from, to]) => holds(from) || holds(to) || belongsTo(from, key));
  if (link) return `is at one end of the link from ${link[0]} to ${link[1]}. Use the real path, and exclude the link.`;
}

function toEntry(path: string, project: Project, { contents }: Gathered): WritableEntry {
  const key = keyIn(project, path);
  if (contents.files.has(key)) return [path, "file", 1];
  if ([...contents.files.keys(), ...contents.emptyDirectories].some((other) => `${other}/`.startsWith(`${key}/`)))
    return [path, "folder", 1];
  // It may be on disk and left out. If not, there is only its name to go by.
  const stats = statSync(join(project.folder, path), { throwIfNoEntry: false });
  return [path, (stats ? stats.isDirectory() : !posix.extname(path)) ? "folder" : "file", 0];
}

export function resolveWritable(paths: string[], project: Project, gathered: Gathered): WritableEntry[] {
  if (paths.length) checkName(project);
  const outermost = paths.filter((path) => !paths.some((other) => other !== path && belongsTo(other, path))).sort();
  return outermost.map((path) => {
    const fault = faultOf(path, project, gathered);
    if (fault) throw new BakedError("EOPTION", `The path "${path}" in writable ${fault}`, join(project.folder, path));
    return toEntry(path, project, gathered);
  });
}
