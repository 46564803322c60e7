// A process is slow to start under Wine, so the table of import cases is made into one app.
import { join } from "node:path";
import { CASES, under } from "../support/cases.js";
import { importAll } from "../support/samples.js";

/** The files of an app whose `values.js` has the imports of `cases`, and what those must be. */
function appOf(cases) {
  const folders = cases.map(({ files, imports }, i) => {
    const source = importAll(Object.fromEntries(Object.keys(imports).map((specifier) => [specifier, specifier])));
    return under(`${i}/`, { ...files, "values.js": `${source.imports}\nexport default ${source.object};` });
  });
  const all = importAll(cases.map((_, i) => `./${i}/values.js`));
  const generating = cases.findIndex(({ files }) => files["options.js"]);
  const options = JSON.stringify(Object.assign({}, ...cases.map(({ options }) => options)));
  const files = Object.assign(...folders, {
    "values.js": `${all.imports}\nexport default ${all.object};`,
    "main.js": 'import { show } from "./probe.js"; import values from "./values.js"; show(values);',
    "options.js":
      generating < 0
        ? `export default ${options};`
        : `import more from "./${generating}/options.js"; export default { ...more, ...${options} };`,
  });
  const aliased = cases.findIndex(({ alias }) => alias);
  const aliasIn = (root) => cases[aliased].alias(join(root, String(aliased)));
  return { files, aliasIn, expected: { ...cases.map(({ imports }) => imports) } };
}

export const WHOLE = appOf(CASES);
export const NO_ALIASES = appOf(CASES.filter(({ alias }) => !alias));
/** For the hosts that take no options. */
export const PLAIN = appOf(CASES.filter(({ alias, options, files }) => !alias && !options && !files["options.js"]));
