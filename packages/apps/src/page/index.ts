import type { Observer } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { BakedApp, PageRequest } from "../app.ts";

export async function bakePage({ label }: PageRequest, _observer: Observer): Promise<BakedApp> {
  throw new BakedError("ENOTSUP", `${label} cannot be made a page yet.`);
}
