// A history in memory. In a frame that `document.write` filled, Chromium answers any step back by loading the writer's page.
import { type Any, wrapMethod } from "../../patch.ts";

export const hasBrokenHistory = (): boolean =>
  performance.getEntriesByType("navigation")[0]?.name === "about:blank" && location.protocol !== "about:";

/** @param goBeyond For steps that leave this document's entries. */
export function keepHistoryInMemory(goBeyond?: (delta: number) => void): void {
  const { replaceState } = History.prototype;
  const current = (): [unknown, string] => [history.state, location.href];
  const entries = [current()];
  let at = 0;
  const add = (): unknown => entries.splice(++at, Number.POSITIVE_INFINITY, current());
  function go(delta = 0): void {
    const entry = delta ? entries[at + delta] : undefined;
    if (entry) {
      const [state, newURL] = entry;
      const [oldURL, oldHash] = [location.href, location.hash];
      at += delta;
      replaceState.call(history, state, "", newURL);
      dispatchEvent(new PopStateEvent("popstate", { state }));
      if (location.hash !== oldHash) dispatchEvent(new HashChangeEvent("hashchange", { oldURL, newURL }));
    } else goBeyond?.(delta < 0 ? at + delta : at + delta + 1 - entries.length);
  }
  wrapMethod(History.prototype, "pushState", (_, args) => {
    replaceState.apply(history, args as Any);
    add();
  });
  wrapMethod(History.prototype, "replaceState", (native, args) => {
    native(...args);
    entries[at] = current();
  });
  answerSteps((delta) => setTimeout(go, 0, delta));
  // The browser tells so of a link to a fragment.
  addEventListener("popstate", ({ isTrusted }) => isTrusted && location.href !== entries[at][1] && add());
}

export function answerSteps(go: (delta?: number) => unknown): void {
  for (const [name, step] of Object.entries({ back: -1, forward: 1, go: undefined }))
    wrapMethod(History.prototype, name, (_, [delta]) => void go(step ?? delta));
}
