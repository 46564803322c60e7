// Rules in CSS that pick an element by its `src`. They are written before the element has its stand-in.
import { asFragment } from "./urls.ts";

/** The whole of a URL, or its start. One that has been widened is passed over. */
const SOURCE_TEST = /\[src(\^?)=(["']?)([^"'\\\]]+)\2\](?!,\[src[$*]="#)/g;

/** A stand-in ends in the app's own spelling, so a test of another part of that matches already. */
export const widenSelectors = (css: string): string =>
  css.replace(SOURCE_TEST, (test, isStart, _, url) => `:is(${test},[src${isStart ? "*" : "$"}="${asFragment(url)}"])`);
