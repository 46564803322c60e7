// Which attributes name a file. The build and the launcher go by the same list.

const RESOURCE =
  /^((img|script|source|track|video|audio|input|embed|i?frame) src|(img|source) srcset|video poster|object data|(link|use|image|feimage|script) (xlink:)?href|(body|table|t[dhr]|thead|tbody|tfoot|col|colgroup) background)$/i;

/** Whether the browser loads what this attribute names. A custom element loads for itself, by other means. */
export const isResource = (tag: string, attribute: string): boolean => RESOURCE.test(`${tag} ${attribute}`);

/** Replaces each URL of a `srcset`. One may hold a comma, but not end in one. */
export const mapSrcset = (value: string, map: (url: string) => string): string =>
  value.replace(/([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g, (_, url, descriptor) => map(url) + descriptor);
