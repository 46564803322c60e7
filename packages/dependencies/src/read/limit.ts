/** What a syntax tree takes for each of these characters in its source, with room to spare. Long strings have few. */
const BYTES_PER_MARK = 1200;
const MARKS = ",;.=([{:+";
const ALWAYS_FITS = 200_000;

/** Running out of memory ends the process, and cannot be caught. */
export function fitsInMemory(code: string): boolean {
  if (code.length < ALWAYS_FITS) return true;
  let marks = 0;
  for (const mark of MARKS) for (let at = code.indexOf(mark); at >= 0; at = code.indexOf(mark, at + 1)) marks++;
  // Not imported, since every build would then wait for it to load.
  return marks * BYTES_PER_MARK < process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
}
