// The part for a site with a web app manifest, whose icons the browser loads for itself.
import { realAttribute } from "../../patch.ts";
import { addAnswerer } from "../../platform/attributes.ts";
import { type Found, find, toNetworkURL } from "../../site/find.ts";
import { asFragment, blobURL, plainURL, remember, withDataURLs } from "../../stand-ins/urls.ts";
import type { Part } from "../../start/part.ts";

function withIcons(manifest: Found): string | undefined {
  const withSource = (icon: { src: string }): object => {
    const file = find(icon.src, manifest.url);
    // Browsers load no icon from a blob: URL.
    return { ...icon, src: file ? withDataURLs(() => plainURL(file)) : toNetworkURL(icon.src, manifest.url) };
  };
  try {
    const text = new TextDecoder().decode(manifest.contents().bytes);
    return JSON.stringify(JSON.parse(text), (name, value) => (name === "icons" ? value.map(withSource) : value));
  } catch {
    // The browser reports it, as it does when the page is served.
  }
}

export const manifest: Part = {
  setUp: () =>
    addAnswerer((element, tag, name, url) => {
      const isManifest = tag === "link" && name === "href" && /manifest/i.test(realAttribute(element, "rel") ?? "");
      const file = isManifest && find(url);
      const json = file && withIcons(file);
      return json ? remember(blobURL([json], file.type) + asFragment(url), url) : undefined;
    }),
};
