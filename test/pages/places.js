// One site in the three places that the tables compare.
import { beforeAll } from "vitest";
import { tree } from "../support/project.js";
import { bakeAlone, serve } from "./drivers.js";

/** Each place's name with a function for its address, and `site`, which has `baked` and `fileServer` once the tests run. */
export function inEveryPlace(files) {
  const site = {};
  let folderServer;
  beforeAll(async () => {
    const folder = tree(files);
    site.baked = await bakeAlone(folder);
    [folderServer, site.fileServer] = await Promise.all([serve(folder), serve(site.baked.root)]);
    return () => Promise.all([folderServer.close(), site.fileServer.close()]);
  });
  const places = {
    "the folder, served": () => `${folderServer.origin}/`,
    "the file, from disk": () => site.baked.url,
    "the file, served under another path": () => `${site.fileServer.origin}/${site.baked.path}`,
  };
  return { site, places };
}
