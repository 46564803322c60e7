// Which of a program's files are databases, and so likely to be written.
import { posix } from "node:path";
import type { SourceFile } from "@baked/core/internal";

/** Those of SQLite, DuckDB and LMDB. */
const SIGNATURES: [offset: number, text: string][] = [
  [0, "SQLite format 3\0"],
  [8, "DUCK"],
  [16, "\xde\xc0\xef\xbe"],
];

/** For one that is still empty, or is kept as text. */
const DATABASE_NAME = /\.(?:db3?|sqlite3?|duckdb|nedb)$|^(?:db|database)\.json$/i;

/** Each marks a folder that is one database, of Postgres or of LevelDB. */
const FOLDER_MARK = /^(?:PG_VERSION|MANIFEST-\d{6})$/;

const hasSignature = (bytes: Uint8Array): boolean =>
  SIGNATURES.some(([offset, text]) => Buffer.from(text, "latin1").equals(bytes.subarray(offset, offset + text.length)));

/** The key of the database that the file is, or marks. */
function databaseOf({ path, bytes }: SourceFile): string | undefined {
  const name = posix.basename(path);
  if (FOLDER_MARK.test(name)) return posix.dirname(path);
  // Windows leaves its thumbnails in any folder of pictures.
  return hasSignature(bytes) || (DATABASE_NAME.test(name) && name !== "Thumbs.db") ? path : undefined;
}

export function findDatabases(files: SourceFile[]): string[] {
  const keys = [...new Set(files.flatMap((file) => databaseOf(file) ?? []))];
  return keys.filter((key) => !keys.some((outer) => key.startsWith(`${outer}/`)));
}
