// What this process was started with, on its command line or in NODE_OPTIONS.

function startupArguments(): string[] {
  const words = process.env.NODE_OPTIONS?.match(/(?:"(?:\\.|[^"\\])*"|[^\s"])+/g) ?? [];
  const unquote = (word: string): string =>
    word.replace(/"((?:\\.|[^"\\])*)"/g, (_, text: string) => text.replace(/\\(.)/g, "$1"));
  return [...words.map(unquote), ...process.execArgv];
}

/** Each value of a flag that goes by these names. */
export function flagValues(...names: string[]): string[] {
  return startupArguments().flatMap((word, i, words) => {
    const [name] = word.split("=", 1);
    if (!names.includes(name)) return [];
    return name === word ? words.slice(i + 1, i + 2) : word.slice(name.length + 1);
  });
}

/** Node tells its hooks the conditions of an import, but has no way to ask for those of `require()`. */
export const requireConditions = (): string[] => [
  "node",
  "require",
  ...(startupArguments().includes("--no-addons") ? [] : ["node-addons"]),
  ...(process.features.require_module ? ["module-sync"] : []),
  ...flagValues("-C", "--conditions"),
];

/** Under Yarn's Plug'n'Play, a worker needs these to read packages, this one included. */
export const plugAndPlayFlags = (): string[] =>
  ["--require", "--experimental-loader"].flatMap((name) =>
    flagValues(name)
      .filter((value) => /\.pnp\.(?:cjs|loader\.mjs)$/.test(value))
      .map((value) => `${name}=${value}`),
  );
