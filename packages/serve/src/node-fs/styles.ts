// A synchronous call in the two other styles of node:fs.
import { checkNotAborted, isArgumentError, wrongType } from "./errors.ts";

export type Call = (...args: never[]) => unknown;

export type AsyncCall = (...args: unknown[]) => Promise<unknown>;

export const PROMISIFY: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.promisify.custom");

const signalIn = (args: unknown[]): AbortSignal | undefined =>
  args.map((arg) => (arg as { signal?: AbortSignal } | undefined)?.signal).find(Boolean);

/** Makes the call now, so that calls keep their order. The function gives its outcome, unless it was aborted meanwhile. */
function begin(call: Call, args: unknown[]): () => unknown {
  let outcome: () => unknown;
  try {
    const result = call(...(args as never[]));
    outcome = () => result;
  } catch (error) {
    if (isArgumentError(error)) throw error;
    outcome = () => {
      throw error;
    };
  }
  return () => {
    checkNotAborted(signalIn(args));
    return outcome();
  };
}

/** @param toArguments What the callback gets after its `null`. */
export function withCallback(
  call: Call,
  toArguments: (result: never) => unknown[] = (result) => (result === undefined ? [] : [result]),
): (...args: unknown[]) => void {
  return (...args) => {
    // Wrappers that pass on all their parameters leave `undefined` after the callback.
    while (args.length && args.at(-1) === undefined) args.pop();
    const callback = args.pop();
    if (typeof callback !== "function") throw wrongType("last argument", "a callback");
    const finish = begin(call, args);
    setImmediate(() => {
      let outcome: unknown[];
      try {
        outcome = [null, ...toArguments(finish() as never)];
      } catch (error) {
        outcome = [error];
      }
      callback(...outcome);
    });
  };
}

export const withPromise =
  (call: Call): AsyncCall =>
  async (...args) => {
    const finish = begin(call, args);
    if (signalIn(args)) await new Promise((done) => setImmediate(done));
    return finish();
  };

export const inStyle = <T>(style: (call: Call) => T, calls: Record<string, Call>): Record<string, T> =>
  Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, style(call)]));

/** For `await using`, where the platform has it. */
export const disposable = (close: () => Promise<unknown>): object =>
  Symbol.asyncDispose ? { [Symbol.asyncDispose]: close } : {};
