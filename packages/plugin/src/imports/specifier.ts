import { FORMS, type Form, invalidOption, parseOptions, type Settings } from "@baked/core/internal";
import { BakedError } from "@baked/runtime/error";

export const GENERATED_PREFIX = "~baked/";

export interface Specifier {
  path: string;
  /** As written, still percent-encoded. */
  parameters: string[];
}

export interface Query {
  /** Undefined for a plain `?baked`. */
  form: Form | "value" | undefined;
  options: Partial<Settings>;
}

const nameOf = (parameter: string): string => parameter.split("=", 1)[0];

/** Undefined if the import is not ours. File names and globs may hold a `?` too. */
export function splitSpecifier(specifier: string): Specifier | undefined {
  for (const { index } of specifier.matchAll(/\?/g)) {
    const parameters = specifier
      .slice(index + 1)
      .split("&")
      .filter(Boolean);
    const names = parameters.map(nameOf);
    if (names.includes("baked") && !names.some((name) => name.includes("?")))
      return { path: specifier.slice(0, index), parameters };
  }
}

/** A query in which `baked` has a value that means something to us. A server may have a parameter of that name too. */
export const FORM_QUERY: RegExp = new RegExp(`[?&]baked(?:=(?:${FORMS.join("|")}|value)?)?(?:&|$)`, "i");

export const namesForm = ({ parameters }: Specifier): boolean => FORM_QUERY.test(`?${parameters.join("&")}`);

/** One spelling for equal imports, so that they share a module. */
export function canonicalParameters(parameters: string[], form: Query["form"]): string[] {
  const options = parameters.filter((parameter) => nameOf(parameter) !== "baked").sort();
  return [...options, form && form !== "bytes" ? `baked=${form}` : "baked"];
}

function parameterValue(parameter: string, where: string): string | undefined {
  const at = parameter.indexOf("=");
  try {
    return at < 0 ? undefined : decodeURIComponent(parameter.slice(at + 1));
  } catch {
    throw new BakedError(
      "EOPTION",
      `"${parameter}" in ${where} has a broken percent escape. Write a percent sign as %25.`,
    );
  }
}

export function parseQuery({ path, parameters }: Specifier): Query {
  const where = `"${path}?${parameters.join("&")}"`;
  const values = new Map<string, unknown>();
  for (const parameter of parameters) {
    const name = nameOf(parameter);
    const value = parameterValue(parameter, where);
    if (name === "include" || name === "exclude")
      values.set(name, [...((values.get(name) as unknown[]) ?? []), value ?? ""]);
    else if (values.has(name)) throw new BakedError("EOPTION", `"${name}" is given twice in ${where}. Keep one.`);
    else values.set(name, value ?? (name === "baked" ? "" : true));
  }
  const { baked, ...options } = Object.fromEntries(values);
  const named = [
    ...FORMS.filter((form) => form !== "bytes"),
    ...(path.startsWith(GENERATED_PREFIX) ? ["value" as const] : []),
  ];
  const form = named.find((name) => name === baked);
  if (baked && !form)
    throw invalidOption("form", baked, where, `?baked, or one of: ${named.map((name) => `baked=${name}`).join(", ")}`);
  if (path.endsWith("/") && form && form !== "dir" && form !== "path") {
    throw new BakedError(
      "EISDIR",
      `${where} ends in a slash, so it names a directory. Drop "=${form}", or name a file.`,
    );
  }
  return { form: form ?? (path.endsWith("/") ? "dir" : undefined), options: parseOptions(options, where) };
}
