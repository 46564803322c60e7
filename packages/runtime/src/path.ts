/** A path as a key. One that climbs out of the root keeps a leading `..`, which no key has. */
export function toKey(path: string): string {
  const segments: string[] = [];
  for (const segment of path.normalize().split("/")) {
    if (segment !== "..") {
      if (segment && segment !== ".") segments.push(segment);
    } else if (!segments.pop()) return "..";
  }
  return segments.join("/");
}

/** The directories above a key, outermost first, without the root. */
export const parentsOf = (key: string): string[] => [...key.matchAll(/\//g)].map(({ index }) => key.slice(0, index));
