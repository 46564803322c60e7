// A worker that searches the icons' names with SQLite. It loads its files as any served app would.
/// <reference types="vite/client" />
import initSqlJs, { type Database } from "sql.js";
import wasm from "sql.js/dist/sql-wasm-browser.wasm?url";

export interface Matches {
  version: string;
  found: string[];
}

async function openDatabase(names: string[]): Promise<Database> {
  const [{ Database }, synonyms] = await Promise.all([
    initSqlJs({ locateFile: () => wasm }),
    fetch("/synonyms.json").then((response) => response.text()),
  ]);
  return new Database()
    .run("CREATE TABLE icons AS SELECT value AS name FROM json_each(?)", [JSON.stringify(names)])
    .run("CREATE TABLE synonyms AS SELECT key AS word, value AS meaning FROM json_each(?)", [synonyms]);
}

const SEARCH = `SELECT name FROM icons
  WHERE instr(name, ?1) OR instr(name, (SELECT meaning FROM synonyms WHERE word = ?1))
  ORDER BY instr(name, ?1), name`;

let opened: Promise<Database>;

// The first message has the names, and each later one a term.
self.onmessage = async ({ data }: MessageEvent<string[] | string>) => {
  if (Array.isArray(data)) {
    opened = openDatabase(data);
    return;
  }
  const database = await opened;
  const column = (sql: string, ...values: string[]): string[] =>
    database.exec(sql, values)[0]?.values.map(String) ?? [];
  postMessage({ version: column("SELECT sqlite_version()")[0], found: column(SEARCH, data) } satisfies Matches);
};
