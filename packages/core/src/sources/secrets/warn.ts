// The warnings about files that are baked although they look like secrets.
import type { Job } from "../../job.ts";
import { listSome } from "../../report.ts";
import { formatCount } from "../../size.ts";
import { compileGlob, withWindowsReadings } from "../glob.ts";
import type { SourceFile } from "../source.ts";
import { guessSecret } from "./rules.ts";
import { toolsOwnOf } from "./tools.ts";

export interface Secret {
  /** What the user is to call it in an option. */
  name: string;
  kind: string;
  /** Ends the sentence "If it is meant to be handed out, …". */
  howToKeep: string;
}

const MOST_WARNINGS = 10;

/** The path that it gives is the file's key, or that of the tool's folder in which the file lies. */
export function secretOf(file: SourceFile): { path: string; kind: string } | undefined {
  const own = file.bytes.length ? toolsOwnOf(file.path) : undefined;
  const kind = own?.kind ?? guessSecret(file);
  return kind ? { path: own?.path ?? file.path, kind } : undefined;
}

/** Tells whether one of the globs ends in the very name of a file or folder, so that it was not swept in unseen. */
export function createNamingTest(globs: string[]): (key: string) => boolean {
  const naming = withWindowsReadings(globs)
    .map((glob) => glob.replace(/(?:\/\*\*)?\/*$/, ""))
    .filter((glob) => !/[*?][^/]*$/.test(glob))
    .map((glob) => compileGlob(glob));
  return (key) => naming.some(({ matches }) => matches(key));
}

/** An `include` that had only this name would leave out all else. */
export const howToInclude = (name: string, include: string[]): string =>
  include.length ? `add "${name}" to include` : `set include to "**" and "${name}"`;

/** Never says what a file holds, since logs are often public. */
export function warnOfSecrets(found: Secret[], { label, warnings }: Job): void {
  const secrets = [...new Map(found.map((secret) => [secret.name, secret])).values()];
  for (const { name, kind, howToKeep } of secrets.slice(0, MOST_WARNINGS)) {
    warnings.push(
      `${name} in ${label} looks like ${kind}, and anyone who gets the result can read it. Leave it out with exclude "${name}". If it is meant to be handed out, ${howToKeep}.`,
    );
  }
  const rest = secrets.slice(MOST_WARNINGS).map(({ name }) => name);
  if (rest.length) warnings.push(`The same goes for ${formatCount(rest.length, "more file")} (${listSome(rest)}).`);
}

/** For the files of a directory, which `include` names. */
export async function warnOfSecretsIn(files: SourceFile[], job: Job): Promise<void> {
  const { include } = job.settings;
  const isNamed = createNamingTest(include);
  const found: Secret[] = [];
  for (const file of files) {
    const secret = secretOf(file);
    if (secret && !isNamed(file.path) && !isNamed(secret.path)) {
      const { path: name, kind } = secret;
      found.push({ name, kind, howToKeep: howToInclude(name, include) });
    }
    const pause = job.breathe();
    if (pause) await pause;
  }
  warnOfSecrets(found, job);
}
