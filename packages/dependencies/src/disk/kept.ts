// Keeps what the analysis found between builds, so that a second build does not even load the parser.
import { type Package, readEntry, releaseId, sha256, writeEntry } from "@baked/core/internal";
import { type Disk, type Log, type Question, type Reader, TOO_FRESH } from "./disk.ts";

/**
 * Gives an earlier result for the key, if the disk still answers as it did then, and else does the work.
 * A result must be JSON, but for packages, which it may hold under the name `owner`.
 */
export type Keep = <Result>(key: unknown[], work: (disk: Disk) => Result | Promise<Result>) => Promise<Result>;

const digestOf = (answers: unknown[]): string => sha256(JSON.stringify(answers));

export function createKeep(reader: Reader, cacheDir: string | undefined): Keep {
  const disk = reader.disk();

  function recall(folder: string, key: string): unknown {
    const entry = readEntry(folder, key);
    if (!entry) return;
    const [questions, digest, result] = JSON.parse(entry.toString()) as [Question[], string, string];
    try {
      if (digestOf(questions.map(reader.answerTo)) !== digest) return;
    } catch {
      // A package that it asked about is gone.
      return;
    }
    return JSON.parse(result, (name, value) => (name === "owner" ? disk.packageAt(value) : value));
  }

  return async <Result>(parts: unknown[], work: (disk: Disk) => Result | Promise<Result>) => {
    if (!cacheDir) return work(disk);
    const key = JSON.stringify([releaseId(), parts]);
    const kept = recall(cacheDir, key);
    if (kept !== undefined) return kept as Result;
    const log: Log = new Map();
    const result = await work(reader.disk(log));
    const questions = [...log.values()].map(([question]) => question);
    const answers = [...log.values()].map(([, answer]) => answer);
    if (!answers.includes(TOO_FRESH)) {
      const text = JSON.stringify(result, (name, value) => (name === "owner" ? (value as Package).root : value));
      writeEntry(cacheDir, key, Buffer.from(JSON.stringify([questions, digestOf(answers), text])));
    }
    return result;
  };
}
