import { builtin, findBuiltin } from "../builtin.ts";
import { type Asker, besideBundle, canLoadBuiltins, type Place } from "./asker.ts";

export const placeOf = ({ places }: Asker, key: string): Place | undefined =>
  places.find(([root]) => `${key}/`.startsWith(`${root}/`));

/** The path of a key, in its package's copy if it has one. */
export function locate(asker: Asker, key: string): string {
  const place = placeOf(asker, key);
  const copy = place && canLoadBuiltins() && place[1]();
  return copy ? builtin("path").join(copy, place[2] + key.slice(place[0].length)) : besideBundle(asker, key);
}

export const pathToURL = (path: string): string => findBuiltin("url")?.pathToFileURL(path).href ?? `file://${path}`;

/** Moves a path or a URL from one folder to another. Any other value, and one that lies elsewhere, is left as it is. */
function moved<T>(value: T, from: string, to: () => string): T {
  if (value instanceof URL) {
    const href = moved(value.href, from, to);
    return href === value.href ? value : (new URL(href) as T);
  }
  if (typeof value !== "string") return value;
  const spell = value.startsWith("file:") ? pathToURL : String;
  const start = spell(from).replace(/[\\/]$/, "");
  const rest = value.slice(start.length);
  return value.startsWith(start) && /^(?:[\\/]|$)/.test(rest) ? ((spell(to()) + rest) as T) : value;
}

/** For a path that is about to leave its package: where it would be if the package were installed beside the bundle. */
export const toInstall = <T>(asker: Asker, value: T): T =>
  asker.places.reduce((path, [key]) => moved(path, locate(asker, key), () => besideBundle(asker, key)), value);

/** For a path that has left its package, and may have entered another. */
export function toCopy<T>(asker: Asker, value: T): T {
  // The folders that it climbs through beside the bundle do not exist.
  const climbs = typeof value === "string" && value.startsWith(besideBundle(asker, "node_modules"));
  return asker.places.reduce(
    (path, [key]) => moved(path, besideBundle(asker, key), () => locate(asker, key)),
    climbs ? ((findBuiltin("path")?.normalize(value) ?? value) as T) : value,
  );
}
