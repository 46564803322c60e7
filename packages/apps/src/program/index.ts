import type { Observer } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";
import type { BakedApp, ProgramRequest } from "../app.ts";

export async function bakeProgram({ label }: ProgramRequest, _observer: Observer): Promise<BakedApp> {
  throw new BakedError("ENOTSUP", `${label} cannot be made a program yet.`);
}
