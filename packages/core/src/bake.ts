import type { Expression } from "./emit/expression.ts";
import { type Observer, runJob } from "./job.ts";
import { checkStoredSize } from "./limits.ts";
import { DEFAULT_SETTINGS, type Settings, type Shape } from "./options.ts";
import { pack, packOrRecall } from "./packed.ts";
import type { BakeStats } from "./report.ts";
import { sum } from "./size.ts";
import { type PathRequest, readPath } from "./sources/disk.ts";
import { type GeneratedRequest, readGenerated } from "./sources/generated.ts";
import { type ListRequest, readListed } from "./sources/listed.ts";

export type BakeRequest = PathRequest | GeneratedRequest | ListRequest;

export interface Baked {
  expression: Expression;
  shape: Shape;
  stats: BakeStats;
  warnings: string[];
}

export function bakeRequest(
  request: BakeRequest,
  defaults: Settings = DEFAULT_SETTINGS,
  observer: Observer = {},
): Promise<Baked> {
  return runJob(request.label, { ...defaults, ...request.options }, observer, async (job) => {
    const source = await ("path" in request
      ? readPath(request, job)
      : "names" in request
        ? readListed(request, job)
        : readGenerated(request, job));
    const { expression, files } = await ("names" in request ? packOrRecall : pack)(source, job);

    const { storedSize, literals } = expression;
    checkStoredSize(storedSize, job);
    // A value's source is as long raw as stored.
    const rawSize = source.rawSize + storedSize - sum(literals, (literal) => literal.length);
    const stats = { files, skipped: source.skipped, rawSize, storedSize };
    return { expression, shape: source.shape, stats, warnings: job.warnings };
  });
}
