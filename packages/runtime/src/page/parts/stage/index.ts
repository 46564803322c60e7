// The part for a site of several pages, where the file is held: it was handed over as text, or its host refuses any
// other query. No page can be loaded there, and one that was written over the last would meet its variables and custom
// elements. So the document becomes a stage, which keeps the history and shows each page in a new frame.

import { addressInDocument, givenFor, hasRouteInFragment, routeAt } from "../../navigation/address.ts";
import { type Stage, useStage } from "../../navigation/visits.ts";
import { type Any, scope, setRealAttribute } from "../../patch.ts";
import { here } from "../../site/find.ts";
import { blobURL } from "../../stand-ins/urls.ts";
import type { Part, Start } from "../../start/part.ts";
import { answerSteps, hasBrokenHistory, keepHistoryInMemory } from "./memory.ts";

/** What a page asks of the document above it. */
interface Request {
  route?: string;
  isReplace?: boolean;
  /** Steps through the history, which a sandboxed frame may not take by itself. */
  delta?: number;
  title?: string;
}

/** The state of the stage's entries in the history. */
const STAGED = "baked-stage";

const ask = (request: Request): void => parent.postMessage({ __baked: request }, "*");

/** A new document drops the old one's listeners, but not its timers. */
function clearDocument(): void {
  for (let id = +setTimeout(Object); id; id--) clearTimeout(id);
  for (let id = requestAnimationFrame(Object); id; id--) cancelAnimationFrame(id);
  document.open();
  document.write("<!doctype html><title></title><p>");
  document.close();
}

function createStage({ shell, given }: Start, isInMemory: boolean): Stage & { listen(): void; showCurrent(): void } {
  const { pushState, replaceState } = History.prototype;
  let frame: HTMLIFrameElement | undefined;

  function prepare(): void {
    if (frame) frame.remove();
    else {
      clearDocument();
      listen();
    }
  }

  function addFrame(): void {
    frame = document.createElement("iframe");
    frame.style.cssText = "position:fixed;inset:0;width:100%;height:100%;border:0";
    frame.allowFullscreen = true;
    frame.onload = () => frame?.focus();
    setRealAttribute(frame, "srcdoc", shell.copy({ ...givenFor(routeAt()), isStaged: !given, isInMemory }));
    document.body.append(frame);
  }

  /** Opening the document may change its address, which is then put back. */
  function stand(change: History["pushState"], address: string): void {
    const left = location.href;
    prepare();
    replaceState.call(history, STAGED, "", left);
    change.call(history, STAGED, "", address);
    addFrame();
  }

  const showCurrent = (): void => stand(replaceState, location.href);

  function show(route: string, isReplace?: boolean, isAbove?: boolean): void {
    if (given?.isStaged || (given && isAbove)) ask({ route, isReplace });
    // A script that runs while the page is parsed cannot open the document.
    else setTimeout(() => stand(isReplace ? replaceState : pushState, addressInDocument(route)));
  }

  function onMessage(event: MessageEvent): void {
    const { source, data, ports } = event as Any;
    const request: Request | undefined = source?.parent === scope && source !== scope ? data?.__baked : undefined;
    if (request) {
      event.stopImmediatePropagation();
      if (request.route !== undefined) show(request.route, request.isReplace);
      if (request.delta) history.go(request.delta);
      if (request.title) document.title = request.title;
    } else if (frame) {
      // The host and the page go on talking as if nothing stood between them.
      const receiver = source === frame.contentWindow ? parent : source === parent && frame.contentWindow;
      if (receiver) receiver.postMessage(data, "*", ports);
    }
  }

  function listen(): void {
    addEventListener("message", onMessage);
    addEventListener("popstate", ({ state }: Any) => (frame || state === STAGED) && showCurrent());
  }

  return { show, showCurrent, listen, urlOf: (route) => blobURL([shell.copy(givenFor(route))], "text/html") };
}

export const stage: Part = {
  inPage(start) {
    const { given } = start;
    const isInMemory = given ? !!given.isInMemory : hasBrokenHistory();
    const askToGo = given?.isStaged ? (delta?: number) => ask({ delta }) : undefined;
    if (isInMemory) keepHistoryInMemory(askToGo);
    else if (askToGo) answerSteps(askToGo);
    if (askToGo) addEventListener("load", () => ask({ title: document.title }));
    const { listen, showCurrent, ...own } = createStage(start, isInMemory);
    useStage(own);
    // A script that reads the real fragment must not find a route there.
    const isStage = history.state === STAGED || (hasRouteInFragment() && !here().isSite);
    if (isStage) addEventListener("load", () => setTimeout(showCurrent));
    else listen();
    return isStage;
  },
};
