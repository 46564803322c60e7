// Jest and Bun take a specifier apart at `?`, `#` or `:` before they ask anyone. Private-use characters stand in for
// those, one for one, so that the code after a masked specifier keeps its place.
const PRIVATE_USE = 0xe000;

export const mask = (specifier: string): string =>
  specifier.replace(/[?#:]/g, (char) => String.fromCharCode(PRIVATE_USE + char.charCodeAt(0)));

export const unmask = (specifier: string): string =>
  specifier.replace(/[\ue03f\ue023\ue03a]/g, (char) => String.fromCharCode(char.charCodeAt(0) - PRIVATE_USE));
