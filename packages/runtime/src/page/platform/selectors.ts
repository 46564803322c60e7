// Selectors that look for an element by its URL, or by a part of it. They have to see what the app wrote.
import { prototypeOf, wrapMethod } from "../patch.ts";
import { allSpellings } from "../stand-ins/urls.ts";

const URL_TEST = /\[\s*(src|href|data|poster)\s*([$*^]?)=\s*(["']?)((?:\\.|[^\\])*?)\3\s*( i|(?<=["'])i)?\]/g;

/** A library may try one selector on each of many elements. */
const corrected = new Map<string, string>();

/** Turns the test's answer round for each stand-in that would get another than its URL. */
function correct(test: string, name: string, operator: string, _quote: string, value: string, flag = ""): string {
  const id = allSpellings().size + test;
  const known = corrected.get(id);
  if (known) return known;
  const literal = value.replace(/\\?(\W)/g, "\\$1");
  const pattern = RegExp(
    (/[$*]/.test(operator) ? "" : "^") + literal + (/[*^]/.test(operator) ? "" : "$"),
    flag.trim(),
  );
  const misjudged: string[] = [];
  for (const [standIn, spelling] of allSpellings())
    if (pattern.test(standIn) !== pattern.test(spelling)) misjudged.push(`[${name}=${JSON.stringify(standIn)}]`);
  const result = misjudged.length ? `:is(${test}:not(${misjudged}),:is(${misjudged}):not(${test}))` : test;
  corrected.set(id, result);
  return result;
}

export function answerSelectors(realm: Window): void {
  for (const owner of ["Element", "Document", "DocumentFragment"]) {
    for (const name of ["querySelector", "querySelectorAll", "matches", "closest"]) {
      wrapMethod(prototypeOf(owner, realm), name, (native, args) =>
        native(...args.map((selector) => `${selector}`.replace(URL_TEST, correct))),
      );
    }
  }
}
