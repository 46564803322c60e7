import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Rewritten } from "@baked/dependencies";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";

const MAP_COMMENT = /\/[/*][#@] sourceMappingURL=([^\s*]+)\s*(?:\*\/\s*)?$/;

/** The map that a script points to, and where its sources start from. */
function findOwnMap(code: string, path: string): [map: SourceMapInput, location: string] | undefined {
  const url = MAP_COMMENT.exec(code.slice(Math.max(code.lastIndexOf("sourceMappingURL=") - 4, 0)))?.[1];
  if (!url) return;
  try {
    if (url.startsWith("data:")) {
      const data = url.slice(url.indexOf(",") + 1);
      return [
        JSON.parse(url.includes(";base64,") ? Buffer.from(data, "base64").toString() : decodeURIComponent(data)),
        basename(path),
      ];
    }
    return [JSON.parse(readFileSync(resolve(dirname(path), decodeURIComponent(url)), "utf8")), url];
  } catch {
    // Many packages leave their maps out.
  }
}

/** The rewritten code with an inline map, which leads on through the script's own. */
export async function withInlineMap(rewritten: Rewritten, original: string, path: string): Promise<string> {
  const own = findOwnMap(original, path);
  const map = remapping(await rewritten.map(basename(path)), (_, context) => {
    if (!own || context.depth > 1) return;
    context.source = own[1];
    return own[0];
  });
  return `${rewritten.code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map.toString()).toString("base64")}\n`;
}

/** For a host that hands over the map so far. */
export async function chainMaps(rewritten: Rewritten, earlier: unknown, path: string): Promise<object> {
  const own = await rewritten.map(path);
  return earlier ? remapping([own, earlier as SourceMapInput], () => null) : own;
}
