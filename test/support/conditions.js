// A project in which every path can lead to two folders, and which tells for each where the host's own import
// went, and where a baked file and a baked directory beside it came from.
import { expect } from "vitest";

const CONDITIONS = ["node", "browser", "bun", "workerd", "module", "development", "production", "custom", "require"];

const choice = (condition, ending) => ({ [condition]: `./yes${ending}`, default: `./no${ending}` });

const exporting = (isRequire) => (isRequire ? "module.exports =" : "export default");

const folders = (prefix, isRequire) =>
  Object.fromEntries(
    ["yes", "no", "yes/x", "no/x"].flatMap((name) => [
      [`${prefix}${name}/id.js`, `${exporting(isRequire)} "${name}";`],
      [`${prefix}${name}/id.txt`, name],
      [`${prefix}${name}/package.json`, JSON.stringify({ type: isRequire ? "commonjs" : "module" })],
    ]),
  );

const mapWith = (prefix) => ({
  ...Object.fromEntries(
    CONDITIONS.flatMap((condition) => [
      [`${prefix}${condition}/*`, choice(condition, "/*")],
      [`${prefix}${condition}-folder`, choice(condition, "")],
    ]),
  ),
  [`${prefix}nested/*`]: {
    node: choice("production", "/*"),
    browser: choice("development", "/x/*"),
    default: "./no/*",
  },
  [`${prefix}deep/*`]: "./no/*",
  [`${prefix}deep/x/*`]: "./yes/*",
});

/**
 * @param namesFolders Whether to try a key that names a folder, which has no file to ask the host about.
 */
export function conditionsProject({ isRequire = false, namesFolders = true } = {}) {
  const statements = [];
  const take = (specifier) => {
    const name = `v${statements.length}`;
    const value = `require("${specifier}")${specifier.includes("?") ? ".default" : ""}`;
    statements.push(isRequire ? `const ${name} = ${value};` : `import ${name} from "${specifier}";`);
    return name;
  };
  const rows = ["#", "pkg/"].flatMap((prefix) =>
    [...CONDITIONS, "nested", "deep/x"].map((key) => {
      const path = prefix + key;
      const directories = [`${path}/`, ...(namesFolders && CONDITIONS.includes(key) ? [`${path}-folder`] : [])];
      const values = [
        take(`${path}/id.js`),
        take(`${path}/id.txt?baked=text`),
        ...directories.map((directory) => `${take(`${directory}?baked=dir`)}.readText("id.txt")`),
      ];
      return `"${path}": [${values}]`;
    }),
  );
  return {
    "package.json": JSON.stringify({ type: "module", imports: mapWith("#") }),
    "node_modules/pkg/package.json": JSON.stringify({ name: "pkg", exports: mapWith("./") }),
    ...folders("", isRequire),
    ...folders("node_modules/pkg/", isRequire),
    [isRequire ? "rows.cjs" : "rows.js"]: `${statements.join("\n")}\n${exporting(isRequire)} { ${rows.join(",\n")} };`,
    "main.js": `import rows from "./rows.${isRequire ? "cjs" : "js"}"; console.log(JSON.stringify(rows));`,
  };
}

/** @param active Conditions that the host must have had, or the comparison would prove little. */
export function expectSameFolders(rows, active) {
  const asImported = Object.entries(rows).map(([path, row]) => [path, row.map(() => row[0])]);
  expect(rows).toEqual(Object.fromEntries(asImported));
  for (const condition of active) expect(rows[`#${condition}`][0], condition).toBe("yes");
}
