import type { SourceMap } from "@baked/core/internal";

/** Without a map, hosts copy the payload into theirs. It has one segment, because webpack fails on none. */
export const placeholderMap = (name: string): SourceMap => ({
  version: 3,
  file: name,
  sources: [name],
  sourcesContent: ["// Baked data, left out of the source map.\n"],
  names: [],
  mappings: "AAAA",
});
