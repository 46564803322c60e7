// What a module does with a path, as far as the name of the function that gets it tells.
import type { PathUse } from "../read/locations.ts";
import type { PackageModule } from "../read/module.ts";
import { calleeName } from "../read/values.ts";

export type Deed = "reads" | "lists" | "looks" | "writes" | "runs";

const CALLEES: Record<Deed, RegExp> = {
  reads: /^(?:readFile|createReadStream|open|sendFile|copyFile|readdir|fetch)/,
  lists: /^(?:static|readdir)/,
  looks: /^(?:exists|access|l?stat(?!ic)|pathExists|is(?:File|Dir))/,
  writes: /^(?:writeFile|appendFile|createWriteStream|mkdir|mkdtemp|unlink|rm|output|ensure)/,
  runs: /^(?:\w*Worker|fork|spawn|exec)/,
};

export const does = ({ call }: PathUse, { syntax }: PackageModule, ...deeds: Deed[]): boolean =>
  deeds.some((deed) => CALLEES[deed].test((call && calleeName(call, syntax)) ?? ""));
