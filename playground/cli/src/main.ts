#!/usr/bin/env node
/// <reference types="unplugin-baked/client" />
import icons from "bootstrap-icons/icons/?baked";
import initSqlJs from "sql.js";
import wasm from "sql.js/dist/sql-wasm.wasm?baked";

const USAGE = `Usage: icons find WORD   list the icons whose name holds WORD
       icons show NAME   print one icon's SVG`;

async function find(word: string): Promise<void> {
  const { Database } = await initSqlJs({ wasmBinary: wasm.buffer });
  const database = new Database();
  database.run("CREATE TABLE icons (name TEXT, size INTEGER)");
  const insert = database.prepare("INSERT INTO icons VALUES (?, ?)");
  for (const { name, size } of icons.values()) insert.run([name, size]);
  const rows =
    database.exec("SELECT name, size FROM icons WHERE instr(name, ?) ORDER BY name", [word])[0]?.values ?? [];
  for (const [name, size] of rows) console.log(`${String(size).padStart(6)} B  ${name}`);
  console.log(`SQLite found ${rows.length} of ${icons.size} icons.`);
}

async function main([command, argument]: string[]): Promise<void> {
  if (command === "find" && argument) await find(argument);
  else if (command === "show" && argument) console.log(icons.readText(argument.replace(/(\.svg)?$/, ".svg")));
  else throw new Error(USAGE);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
