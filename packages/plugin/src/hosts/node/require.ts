import Module from "node:module";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { toCode } from "@baked/core/internal";
import * as runtime from "@baked/runtime/embedded";
import { BAKED_QUERY } from "../../imports/baked-query.ts";
import { requireConditions } from "./flags.ts";
import { callService } from "./hooks.ts";

type Load = (request: string, parent: { filename?: string | null } | null, ...rest: unknown[]) => unknown;

/** Node 20's hooks do not see `require()`, which is also what tsx makes of imports in a CommonJS package. */
export function interceptRequire(): void {
  const internals = Module as unknown as { _load: Load };
  const loadOther = internals._load;
  const conditions = requireConditions();
  const modules = new Map<string, unknown>();
  internals._load = function (request, parent, ...rest) {
    const id =
      BAKED_QUERY.test(request) &&
      callService("resolve", request, parent?.filename ? pathToFileURL(parent.filename).href : undefined, conditions);
    if (!id) return loadOther.call(this, request, parent, ...rest);
    if (!modules.has(id)) {
      const expression = callService("bake", id);
      const value = compileFunction(`return (${toCode(expression)});`, Object.keys(runtime))(...Object.values(runtime));
      modules.set(id, Object.defineProperty({ default: value }, "__esModule", { value: true }));
    }
    return modules.get(id);
  };
}
