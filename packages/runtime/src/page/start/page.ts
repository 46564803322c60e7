// The launcher in a window or a frame. It runs while the one file is parsed, and writes the page in its own place, so
// that the parser orders the page's scripts and events as it would have.

import { importMeta, importModule } from "../modules/import.ts";
import { useMappings } from "../modules/link.ts";
import {
  addressInDocument,
  type Given,
  isInPlace,
  openAddress,
  routeAt,
  routeOfURL,
  urlOfRoute,
} from "../navigation/address.ts";
import { answerHistory } from "../navigation/history.ts";
import { answerLinks } from "../navigation/links.ts";
import { HOST_TAGS, isPage, type PageSettings } from "../notes.ts";
import { override, prototypeOf, scope, wrapProperty } from "../patch.ts";
import { notePageWritten } from "../platform/attributes.ts";
import { answerDocument } from "../platform/documents.ts";
import { answerFetch, answerXHR } from "../platform/requests.ts";
import { baseOf, useBase } from "../site/base.ts";
import { type Found, findByName, here } from "../site/find.ts";
import { folderOf, pathToKey, withoutHash, withoutQuery } from "../urls.ts";
import type { Inherited, Open, Part, Start } from "./part.ts";
import { type PartialFill, renderPage } from "./render.ts";
import { takeShell } from "./shell.ts";

/** As static hosts do, it has one page for a route that only a script knows, and another for a file that is missing. */
function findPage(entry: string): Found | undefined {
  const { isSite } = here();
  const name = pathToKey(withoutQuery(routeAt()));
  const fallbacks = isSite && !isPage(name) ? ["200.html", entry] : ["404.html"];
  const asked = isSite && routeAt()[0] === "/" ? [] : [name];
  return [...asked, ...fallbacks].map((key) => findByName(key, isSite)).find((file) => file && isPage(file.key));
}

/** A server leads `guide` to `guide/`, so that the page's relative URLs start in its folder. */
function addMissingSlash({ key }: Found): void {
  const route = routeAt();
  const path = withoutQuery(route);
  const { root } = here();
  if (key.startsWith(`${pathToKey(path)}/index.`) || `${urlOfRoute(path)}/` === root)
    history.replaceState(
      history.state,
      "",
      addressInDocument(routeOfURL(`${urlOfRoute(path)}/${route.slice(path.length)}`)),
    );
}

export function launchPage(open: Open, settings: PageSettings, parts: Part[]): void {
  const script = document.currentScript as HTMLScriptElement;
  const inherited: Inherited | undefined = scope.__baked;
  const given: Given | undefined = inherited?.given ?? JSON.parse(script.dataset.given ?? "null") ?? undefined;
  const ownShell = takeShell(script, settings.rootAttributes);
  const shell = inherited?.shell ?? ownShell;
  const address = openAddress(settings, given);

  let page: Found | undefined;
  const base = (): string => baseOf(urlOfRoute(withoutHash(routeAt())));
  const pageKey = (): string => (address.isSite ? (page?.key ?? "") : pathToKey(withoutQuery(routeAt())));
  open((index) => shell.blocks[index].data, { ...address, page: pageKey, base });
  page = findPage(settings.entry);
  const notes = page?.contents().notes ?? {};
  useBase(notes.base);
  useMappings(notes.mappings ?? []);
  override(scope, "__baked", { import: importModule, meta: importMeta });
  const start: Start = { settings, shell, given };
  if (parts.some((part) => part.inPage?.(start))) return;
  if (given?.route.includes("#")) location.replace(addressInDocument(given.route));
  if (page && address.isSite) addMissingSlash(page);
  if (address.root !== folderOf(address.home) || address.isSite || notes.base || isInPlace())
    wrapProperty(prototypeOf("Node"), "baseURI", (real, node) =>
      (node.ownerDocument ?? node) === document ? baseOf(urlOfRoute(routeAt())) : real,
    );

  // Only a new parser heeds another doctype, and the document can be opened anew only when this one is done.
  const isAnew = notes.hasOwnMode && !given;
  const hostTags = given && !given.isStaged ? [] : [isAnew ? shell.hostTags[0] : "", ...shell.hostTags.slice(1)];
  const fill: PartialFill = (kind, text, original) =>
    kind === HOST_TAGS ? hostTags[+text] : parts.find((part) => part.fill)?.fill?.(kind, text, original);
  const write = document.write.bind(document);
  const show = (): void => {
    const markup = page ? renderPage(page, fill) : "<title>404</title>This file holds no such page.";
    notePageWritten();
    answerFetch();
    answerXHR();
    answerDocument(window);
    answerLinks();
    answerHistory();
    for (const part of parts) part.patch?.(start);
    write(markup);
  };
  const showAnew = (): void => {
    document.open();
    show();
    document.close();
  };
  if (isAnew) addEventListener("load", () => setTimeout(showAnew));
  else show();
}
