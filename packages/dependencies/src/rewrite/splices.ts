import type { Rewritten } from "../target.ts";

/** Text that takes the place of a range of the code, which may be empty. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** @param unsorted Those that start at one place stay in their order. */
export function spliced(code: string, unsorted: Splice[]): Pick<Rewritten, "code" | "map"> {
  const splices = unsorted.toSorted((a, b) => a.start - b.start);
  const pieces = splices.map(({ start, text }, i) => code.slice(splices[i - 1]?.end ?? 0, start) + text);
  return {
    code: pieces.join("") + code.slice(splices.at(-1)?.end ?? 0),
    async map(source) {
      // Only here, since it takes longer to load than all of a build's splices take to make.
      const mapped = new (await import("magic-string")).default(code);
      for (const { start, end, text } of splices) {
        if (start === end) mapped.appendLeft(start, text);
        else mapped.update(start, end, text);
      }
      const map = mapped.generateMap({ source, hires: "boundary", includeContent: true });
      return { ...map, version: 3 } as Awaited<ReturnType<Rewritten["map"]>>;
    },
  };
}
