import { fileURLToPath } from "node:url";
import { succeed } from "../test/support/project.js";

export const IS_QUICK = process.argv.includes("--quick");

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs each contender once a round, in rotating order so that drift hits all alike, and gives the medians of each field.
 * @param rounds A number, or a function of the contender. One with no rounds is left out.
 */
export async function paired(rounds, contenders, measure) {
  const samples = new Map(contenders.map((contender) => [contender, []]));
  const roundsOf = (contender) =>
    Math.min(typeof rounds === "function" ? rounds(contender) : rounds, IS_QUICK ? 1 : Infinity);
  for (let round = 0; round < Math.max(...contenders.map(roundsOf)); round++) {
    for (const i of contenders.keys()) {
      const contender = contenders[(i + round) % contenders.length];
      if (round < roundsOf(contender)) samples.get(contender).push(await measure(contender));
    }
  }
  const medians = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((field) => [field, median(runs.map((run) => run[field]))]));
  return Object.fromEntries(
    [...samples].filter(([, runs]) => runs.length).map(([contender, runs]) => [contender, medians(runs)]),
  );
}

/** Runs a script of this folder in a cold process, and gives the JSON that it prints. */
export const inColdProcess = async (script, args, options) =>
  JSON.parse(await succeed(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), ...args], options));

/** The same, with the time from the start of the process to its end. */
export async function timeProcess(script, args, options) {
  const start = performance.now();
  return { ...(await inColdProcess(script, args, options)), ms: performance.now() - start };
}
