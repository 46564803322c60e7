// The URL of a request, taken apart.

const URL_PARTS = /^(?:\w+:\/\/[^/?#]*)?([^?#]*)([^#]*)/;

/** Both are still escaped, and the query has its `?`. */
export function splitTarget(target: string): { path: string; query: string } {
  const [, path, query] = URL_PARTS.exec(target) as RegExpExecArray;
  return { path, query };
}

/** Undefined for a broken escape or a NUL. */
export function decodeSegment(segment: string): string | undefined {
  try {
    const name = segment.includes("%") ? decodeURIComponent(segment) : segment;
    return name.includes("\0") ? undefined : name;
  } catch {
    return undefined;
  }
}

/** The same URL with a trailing slash. It is relative, so it cannot leave the site, and holds behind a proxy. */
export function locationWithSlash(target: string): string {
  const { path, query } = splitTarget(target);
  const last = path.slice(path.lastIndexOf("/") + 1);
  const name = encodeURIComponent(decodeSegment(last) ?? last);
  return `./${name && `${name}/`}${query}`;
}
