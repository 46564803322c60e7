/** A quick test for an import that may be ours. It is also a valid Go pattern, for esbuild. */
export const BAKED_QUERY: RegExp = /[?&]baked(?:[=&]|$)/;
