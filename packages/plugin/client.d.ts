// Of two patterns that both match, TypeScript takes the first, so the slash must come before plain `?baked`.

declare module "*/?baked" {
  const directory: import("unplugin-baked/runtime").BakedFS;
  export default directory;
}

declare module "*?baked" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "*&baked" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "*baked=text" {
  const text: string;
  export default text;
}

declare module "*baked=file" {
  const file: import("unplugin-baked/runtime").BakedFile;
  export default file;
}

declare module "*baked=dir" {
  const directory: import("unplugin-baked/runtime").BakedFS;
  export default directory;
}

declare module "*baked=url" {
  const url: string;
  export default url;
}

declare module "*baked=url&scheme=auto" {
  const url: string;
  export default url;
}

declare module "*baked=url&scheme=blob" {
  const url: string;
  export default url;
}

declare module "*baked=url&scheme=data" {
  const url: string;
  export default url;
}

declare module "*baked=path" {
  const path: string;
  export default path;
}

declare module "*baked=value" {
  const value: unknown;
  export default value;
}
