// What a message about a program's size says: what is largest in it, and which options would leave out how much.
import { type Excess, formatSize, listSome } from "@baked/core/internal";
import type { ProgramRequest } from "../app.ts";
import { ownNameOf } from "./chosen-files.ts";
import { closureOf, type PackageNode } from "./graph.ts";
import { type Plan, type PlannedFile, sizeOf } from "./plan.ts";
import { binaryAt, isAddon, runsOn, thisPlatform } from "./platform/fit.ts";
import type { Project } from "./project.ts";
import type { Trace } from "./trace.ts";

export interface Weighed {
  plan: Plan;
  project: Project;
  request: ProgramRequest;
  trace: Trace & { entryOwner: PackageNode };
  earlierResults: string[];
}

const LISTED_PARTS = 5;

/** An option that leaves out a smaller share is not worth the reader's time. */
const LEAST_GAIN = 0.05;

/** A package is one part, and so is each name at the top of the folder. */
function largestParts({ plan, project }: Weighed): { name: string; glob: string; size: number }[] {
  const parts = new Map<unknown, { name: string; glob: string; size: number }>();
  for (const { path, size, parcel } of plan.values()) {
    const name = parcel?.name ?? ownNameOf(path, project).replace(/^((?:\.\.\/)*[^/]+\/).*/s, "$1");
    const part = parts.get(parcel ?? name) ?? { name, glob: parcel ? `node_modules/${name}` : name, size: 0 };
    parts.set(parcel ?? name, { ...part, size: part.size + size });
  }
  return [...parts.values()].sort((a, b) => b.size - a.size).slice(0, LISTED_PARTS);
}

/** Each with the size that it would leave out. */
function* optionsThatHelp({ plan, project, request, trace }: Weighed): Generator<[advice: string, size: number]> {
  const files = [...plan.values()];
  if (request.packages === undefined) {
    const named = trace.ownImports.filter(({ isInCode }) => isInCode()).map(({ target }) => target);
    const imported = closureOf([...named, trace.entryOwner].filter(({ root }) => root !== project.root));
    const size = sizeOf(files.filter(({ parcel, isOwn }) => !isOwn && parcel?.node && !imported.has(parcel.node)));
    yield [`Set packages to "imported" to leave out ${formatSize(size)} that the entry does not import.`, size];
  }
  if (!request.platform) {
    const here = thisPlatform();
    const isForeign = ({ path, parcel }: PlannedFile): boolean => {
      const binary = parcel || isAddon(path) ? binaryAt(path) : undefined;
      return binary !== undefined && !runsOn(binary, here);
    };
    const size = sizeOf(files.filter(isForeign));
    yield [`Set platform, as to "${here.name}", to leave out ${formatSize(size)} of binaries for others.`, size];
  }
}

/** Its sizes are those on disk, since a program may be refused before it is read. */
export function explainSize(weighed: Weighed): Excess {
  const { plan, request, earlierResults } = weighed;
  const total = sizeOf([...plan.values()]);
  const parts = largestParts(weighed);
  const options = [...optionsThatHelp(weighed)].filter(([, size]) => size > total * LEAST_GAIN);
  const listed = parts.map(({ name, size }) => `${name} ${formatSize(size)}`).join(", ");
  const sentences = [
    `Of its ${formatSize(total)} before compression, the largest parts are: ${listed}.`,
    ...(earlierResults.length ? [`It holds an earlier result (${listSome(earlierResults)}), so delete that.`] : []),
    ...options.sort((a, b) => b[1] - a[1]).map(([advice]) => advice),
    ...(request.packages === "all" ? ['Packages "all" takes development packages too, if they are installed.'] : []),
    `Leave out what it does not need with exclude, as in "${parts[0].glob.replace(/\/$/, "")}" or a path inside it.`,
  ];
  return { subject: `The program made from ${request.label}`, advice: sentences.join(" ") };
}
