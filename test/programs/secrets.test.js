// What looks like a secret is left out or warned of, wherever it lies. Every secret here is made up.
import { generateKeyPairSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bake } from "unplugin-baked/core";
import baked from "unplugin-baked/esbuild";
import { describe, expect, test } from "vitest";
import { link, tree } from "../support/project.js";
import { noise } from "../support/samples.js";
import { bakeProgram, hide, manifest, packageAt, run, writeProgram } from "./support.js";

const pair = generateKeyPairSync("ec", { namedCurve: "P-256" });
const PRIVATE = pair.privateKey.export({ type: "pkcs8", format: "pem" });
const PUBLIC = pair.publicKey.export({ type: "spki", format: "pem" });
const ENCRYPTED = pair.privateKey.export({ type: "sec1", format: "pem", cipher: "aes-128-cbc", passphrase: "made up" });
const madeUp = (length) => "Ab3dE6gH9k".repeat(10).slice(0, length);
const BINARY = Buffer.concat([Buffer.of(0x30, 0x82, 0), noise(100)]);

/** Each with the name that a warning gives it. */
const TOOLS_OWN = [
  [".aws/credentials", ".aws"],
  [".ssh/id_rsa", ".ssh"],
  [".gnupg/secring.gpg", ".gnupg"],
  [".kube/config", ".kube"],
  [".hg/hgrc", ".hg"],
  [".svn/entries", ".svn"],
  [".config/gh/hosts.yml", ".config/gh"],
  ...[
    ".netrc",
    "_netrc",
    ".git-credentials",
    ".dev.vars",
    ".dev.vars.staging",
    "deep/.npmrc",
    ".docker/config.json",
  ].map((path) => [path, path]),
];

const GUESSED = {
  "key.pem": PRIVATE,
  "certs/both.crt": PUBLIC + PRIVATE,
  "old.pem": ENCRYPTED,
  deploy: PRIVATE.replaceAll("PRIVATE", "OPENSSH PRIVATE").replaceAll("\n", "\r\n"),
  "backup.asc": PRIVATE.replaceAll("PRIVATE KEY", "PGP PRIVATE KEY BLOCK").replace("\n", "\nComment: mine\n\n"),
  "firebase-admin.json": JSON.stringify({ private_key: PRIVATE }),
  "settings.js": `const key = ${PRIVATE.split("\n")
    .map((line) => `"${line}\\n"`)
    .join(" +\n  ")};`,
  "age.txt": `AGE-SECRET-${"KEY-1"}${madeUp(58).toUpperCase()}`,
  "cluster.yaml": `client-key-data: ${btoa(PRIVATE)}`,
  "master.key": madeUp(32),
  id_ed25519: madeUp(32),
  "signing.p12": BINARY,
  "signing.pk8": pair.privateKey.export({ type: "pkcs8", format: "der" }),
  "tls.der": pair.privateKey.export({ type: "sec1", format: "der" }),
  "prod.env": "# Production\nTOKEN=abc\n",
  "env.production": "\ufeffdb_password = abc",
  "windows.env": Buffer.from("\ufeffTOKEN=abc\r\n", "utf16le"),
  "deploy/local.env": "export TOKEN='abc'",
  "service-account.json": '{ "type": "service_account" }',
  "config/secrets.yml": "token: abc",
  "terraform.tfstate": '{ "version": 4 }',
  "infra/prod.tfvars": 'password = "abc"',
  "release.sh": `GH_TOKEN=${"ghp"}_${madeUp(36)} gh release create`,
  "pay.json": JSON.stringify({ stripe: `${"sk_live"}_${madeUp(24)}` }),
  "aws.ini": `aws_secret_access_key = ${madeUp(40)}`,
  ".yarnrc.yml": `npmAuthToken: ${madeUp(30)}`,
  "knexfile.cjs": `exports.connection = "postgres://app:${madeUp(12)}@db.shop.test/shop";`,
  ".bash_history": "ls",
  "me_accessKeys.csv": `Access key ID,Secret access key\r\n${"AKIA"}${madeUp(16).toUpperCase()},${madeUp(40)}\r\n`,
  "aligned.ini": `aws_secret_access_key   = ${madeUp(40)}`,
  "local.settings.json": JSON.stringify({ storage: `AccountName=shop;AccountKey=${madeUp(86)}==;` }),
  "tls.yaml": `kind: Secret\ndata:\n  tls.key: ${btoa(PRIVATE)}`,
  "jwks.json": JSON.stringify(generateKeyPairSync("rsa", { modulusLength: 1024 }).privateKey.export({ format: "jwk" })),
  "mail.js": `setApiKey("${"SG"}.${madeUp(22)}.${madeUp(43)}");`,
  "db.js": `connect("mongodb+srv://app:${madeUp(4)}$x#9&@db.shop.test/shop");`,
  ".yarnrc": `"//registry.test/:_authToken" "${madeUp(36)}"`,
  "prod.env.bak": "TOKEN=abc",
  ".secrets": "TOKEN=abc",
  "secrets.prod.json": '{ "token": "abc" }',
  "pubsub.key": madeUp(32),
  "terraform.tfstate.backup": '{ "version": 4 }',
};

const HARMLESS = {
  "cert.pem": PUBLIC.replaceAll("PUBLIC KEY", "CERTIFICATE"),
  "jwt-key.pem": PUBLIC,
  "verify.key": PUBLIC,
  "verify.der": pair.publicKey.export({ type: "spki", format: "der" }),
  "id_ed25519.pub": "ssh-ed25519 AAAAC3Nza",
  "slides.key": "PK\x03\x04",
  "truststore.jks": BINARY,
  "empty.key": "",
  "studio.env": Buffer.of(0x86, 0x16, 0x87, 0x96, 0, 0x41, 0x3d, 0x31),
  "example.env": "TOKEN=changeme",
  "blank.env": "TOKEN=\n",
  "env.html": "<pre>\nTOKEN=abc\n</pre>",
  "env.js": "TOKEN=process.env.TOKEN",
  "parse.js": 'if (text.startsWith("-----BEGIN PRIVATE KEY-----")) return "-----END PRIVATE KEY-----";',
  "guide.md": `-----BEGIN PRIVATE KEY-----\nMIIEvQ...\n-----END PRIVATE KEY-----\n${"ghp"}_${"x".repeat(36)}
    postgres://user:password@db.shop.test postgres://app:letmein1@localhost mysql://app:letmein1@db:3306
    //registry.test/:_authToken=\${NPM_TOKEN_FROM_THE_ENVIRONMENT}`,
  "firebase.json": JSON.stringify({ apiKey: `AIza${madeUp(35)}`, stripe: `pk_live_${madeUp(24)}` }),
  "rsa_pub.key": BINARY,
  "compose.yaml": `url: postgres://app:$DB_SECRET@db.shop.test\nca: ${btoa(PUBLIC)}`,
  ".docker/Dockerfile": "FROM scratch",
  ".dev.vars.example": "TOKEN=changeme",
};

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const withNames = ({ stats, warnings }) => ({ names: stats.files.map(({ path }) => path), warnings });

const workspace = (files) =>
  tree({
    "package.json": manifest({ workspaces: ["app", "packages/*"] }),
    ...packageAt("app", { dependencies: { lib: "*" } }, { "index.js": 'console.log(require("lib").name);' }),
    ...packageAt("packages/lib", {}, files),
    "node_modules/lib": link("../packages/lib"),
  });

/** Each makes its folder, and gives a function that bakes it. */
const PLACES = {
  "a project": (files) => {
    const root = tree({ "package.json": "{}", "index.js": "", ...files });
    return (options) => bake(root, { as: "program", ...options });
  },
  "a workspace package": (files) => {
    const root = join(workspace(files), "app");
    return (options) => bake(root, { as: "program", ...options });
  },
  "a page": (files) => {
    const root = tree({ "index.html": "<!doctype html><p>Hi", ...files });
    return (options) => bake(root, { as: "page", ...options });
  },
  "a directory": (files) => {
    const root = tree({ "a.txt": "a", ...files });
    return (options) => bake(root, options);
  },
};

/** The options that a warning gives for each of its two ways. */
function adviceIn(warning) {
  const [, exclude, keep] = /exclude "([^"]+)"\. If .*?, (.*)\.$/.exec(warning);
  const [option] = /\b(?:files|include)\b/.exec(keep.replace(/"[^"]*"/g, ""));
  return { leave: { exclude }, keep: { [option]: [...keep.matchAll(/"([^"]+)"/g)].map(([, glob]) => glob) } };
}

async function expectWarningThatHelps(bakeWith, path, name = path) {
  const has = ({ names }) => names.some((each) => `/${each}`.endsWith(`/${path}`));
  const first = withNames(await bakeWith({}));
  expect([has(first), first.warnings]).toEqual([true, [expect.stringContaining(`${name} in `)]]);
  const { leave, keep } = adviceIn(first.warnings[0]);
  const [left, kept] = [withNames(await bakeWith(leave)), withNames(await bakeWith(keep))];
  expect([has(left), left.names.length, left.warnings]).toEqual([false, first.names.length - 1, []]);
  expect([has(kept), kept.names.length >= first.names.length, kept.warnings]).toEqual([true, true, []]);
  return first.warnings[0];
}

describe.for(Object.entries(PLACES))("in %s", ([place, make]) => {
  const withDotfiles = (bakeWith) => (options) => bakeWith({ dotfiles: true, ...options });

  test.for(Object.entries(GUESSED))("%s gets a warning, and both of its ways work", async ([path, contents]) => {
    const warning = await expectWarningThatHelps(withDotfiles(make({ [path]: contents })), path);
    expect(warning).not.toContain(madeUp(10));
  });

  test.for(TOOLS_OWN)("%s is left out, or warned of", async ([path, name]) => {
    const bakeWith = make({ [path]: "made up" });
    const isPackage = place === "a workspace package";
    if (isPackage || path !== "_netrc") {
      const { names, warnings } = withNames(await bakeWith({ dotfiles: isPackage }));
      expect([names.filter((each) => each.endsWith(path)), warnings]).toEqual([[], []]);
    }
    if (!isPackage) await expectWarningThatHelps(withDotfiles(bakeWith), path, name);
  });

  test("what only resembles a secret is taken in silence", async () => {
    const { names, warnings } = withNames(await make(HARMLESS)({ dotfiles: true }));
    expect(Object.keys(HARMLESS).filter((path) => !names.some((name) => name.endsWith(path)))).toEqual([]);
    expect(warnings).toEqual([]);
  });
});

test("a wildcard or a folder does not name a secret", async () => {
  const files = { "config/key.pem": PRIVATE, "config/a.json": "{}" };
  for (const glob of ["config", "config/**", "**/*.pem"]) {
    expect((await PLACES["a directory"](files)({ include: glob })).warnings).toHaveLength(1);
    expect((await PLACES["a project"](files)({ files: glob })).warnings).toHaveLength(1);
  }
});

test("a page's source map is left out, so what it holds gets no warning", async () => {
  const map = JSON.stringify({ version: 3, mappings: "", sourcesContent: [PRIVATE] });
  expect(withNames(await PLACES["a page"]({ "a.js.map": map })({}))).toEqual({ names: ["index.html"], warnings: [] });
});

test("a token is found wherever it stands in a text, however long that is", async () => {
  const token = `${"glpat"}-${madeUp(20)}`;
  const texts = [token, `${"a = b;".repeat(1e6)}"${token}"`];
  for (let length = 0; length < 60; length++) texts.push(`${"w".repeat(length)} ${token} `);
  const { warnings } = await PLACES["a directory"](Object.fromEntries(texts.map((text, i) => [`${i}.js`, text])))({});
  expect(warnings.at(-1)).toContain(`${texts.length - 10} more files`);
});

test("many secrets do not flood the log", async () => {
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`${i}.key`, "made up"]));
  const { warnings } = await PLACES["a directory"](files)({});
  expect([warnings.length, warnings.at(-1)]).toEqual([11, expect.stringContaining("20 more files")]);
});

test("an import's query has both ways too, and one file that is imported by name needs neither", async () => {
  const root = tree({ "keys/key.pem": PRIVATE, "keys/a.txt": "a" });
  async function warningsOf(specifier) {
    const stdin = { contents: `export { default } from "${specifier}";`, resolveDir: root };
    const settings = { stdin, absWorkingDir: root, bundle: true, write: false, logLevel: "silent" };
    return (await build({ ...settings, plugins: [baked({ report: false })] })).warnings.map(({ text }) => text);
  }
  expect(await warningsOf("./keys/?baked")).toEqual([
    expect.stringContaining("key.pem in keys/ looks like a private key"),
  ]);
  for (const quiet of ["/?exclude=key.pem&baked", "/?include=**&include=key.pem&baked", "/key.pem?baked"])
    expect(await warningsOf(`./keys${quiet}`)).toEqual([]);
});

describe("a package", () => {
  const files = { "key.pem": PRIVATE, ".ssh/id_rsa": PRIVATE };
  const app = (version, more) => ({
    "app/package.json": manifest({ dependencies: { lib: version } }),
    "app/index.js": 'console.log(require("fs").readFileSync(require.resolve("lib/key.pem")).length);',
    ...more,
  });
  const copied = (version, fields) => app(version, packageAt("app/node_modules/lib", fields, files));

  test.for([
    [
      "that is linked",
      app("file:../lib", { ...packageAt("lib", {}, files), "app/node_modules/lib": link("../../lib") }),
    ],
    ["that is copied from a folder", copied("file:../lib")],
    [
      "that is copied into a store",
      app("file:../lib", {
        ...packageAt("app/node_modules/.store/lib@file/node_modules/lib", {}, files),
        "app/node_modules/lib": link(".store/lib@file/node_modules/lib"),
      }),
    ],
    ["that is private", copied("1", { private: true })],
    ['that is carried as it lies under "all"', copied("file:../lib"), { packages: "all" }],
  ])("%s is the user's own", async ([, project, options]) => {
    const root = join(tree(project), "app");
    const warning = await expectWarningThatHelps(
      (more) => bake(root, { as: "program", ...options, ...more }),
      "key.pem",
    );
    const { file, names } = await bakeProgram(root, { ...options, ...adviceIn(warning).keep });
    hide(join(root, ".."));
    expect([await run(file), names.join().includes(".ssh")]).toEqual([`${PRIVATE.length}\n`, false]);
  });

  test.for([{}, { packages: "all" }])("that is published keeps its test keys in silence, with %j", async (options) => {
    const { names, warnings } = await bakeProgram(join(tree(copied("1")), "app"), { ...options, exclude: "**/*.pem" });
    expect([names.filter((name) => /key|ssh/.test(name)), warnings]).toEqual([["node_modules/lib/key.pem"], []]);
  });

  test("gives a tool's file that the option files names", async () => {
    const root = join(workspace({ "template/.npmrc": "save-exact=true" }), "app");
    const { names, warnings } = await bakeProgram(root, { files: "../packages/lib/template/.npmrc" });
    expect([names.includes("packages/lib/template/.npmrc"), warnings]).toEqual([true, []]);
  });
});

describe("exclude reaches into a workspace package", () => {
  const files = { "key.pem": PRIVATE, "cert.pem": PUBLIC, "test/a.js": "", ".aws/credentials": "made up" };

  test.for([
    ["app", "**/*.pem", ["key.pem"]],
    ["app", "node_modules/lib/**/*.pem", ["cert.pem", "key.pem"]],
    ["app", "../packages/lib/test", ["test/a.js"]],
    ["app", "packages/lib/*.pem", ["cert.pem", "key.pem"]],
    ["app", "**/*.js{on,x}", []],
    ["app", "test", []],
    [".", "packages/lib/cert.pem", ["cert.pem"]],
    [".", "packages/**", ["key.pem"]],
  ])("from %s, %s leaves out %j", async ([folder, exclude, expected]) => {
    const entry = folder === "app" ? "index.js" : "app/index.js";
    const { names, file } = await bakeProgram(join(workspace(files), folder), { entry, exclude });
    expect(["cert.pem", "key.pem", "test/a.js"].filter((name) => !names.includes(`packages/lib/${name}`))).toEqual(
      expected,
    );
    expect(await run(file)).toBe("lib\n");
  });

  test("with a warning if it takes a secret that is imported", async () => {
    const root = workspace({ "secrets.json": "{}", "index.js": 'require("./secrets.json");' });
    const { names, warnings } = await bakeProgram(join(root, "app"), { exclude: "**/secrets.json" });
    expect(names).not.toContain("packages/lib/secrets.json");
    expect(warnings).toEqual([expect.stringContaining("node_modules/lib/secrets.json is imported, but is left out")]);
  });

  test("and the report says what it did, and did not", async () => {
    const { report } = await writeProgram(join(workspace(files), "app"), "app.cjs", ["--exclude", "**/*.pem"]);
    expect(report).toContain("may hold secrets: node_modules/lib/.aws, node_modules/lib/key.pem\n");
    expect(report).toMatch(/although exclude matches .*: node_modules\/lib\/cert\.pem\n/);
  });
});

test('a dot folder that "all" takes as code gives no credentials, and its secrets get a warning', async () => {
  const bakeWith = PLACES["a project"](
    below(".build", { "package.json": "{}", ".npmrc": "made up", "key.pem": PRIVATE }),
  );
  await expectWarningThatHelps((options) => bakeWith({ packages: "all", ...options }), ".build/key.pem");
  expect(withNames(await bakeWith({ packages: "all" })).names).not.toContain(".build/.npmrc");
});

test("a file that an .npmignore keeps from the manifest's files gets a warning", async () => {
  const project = (more) =>
    PLACES["a project"]({ "package.json": manifest({ files: ["config"] }), "config/a.json": "{}", ...more });
  for (const [rules, path] of [
    ["local.json", "local.json"],
    ["# Mine\r\n*.json\r\n!a.json\r\n", "deep/b.json"],
    ["/private/", "private/b.json"],
  ])
    await expectWarningThatHelps(
      project({ "config/.npmignore": rules, [`config/${path}`]: "{}" }),
      `config/${path}`,
      "config/.npmignore",
    );
  // With `files`, npm does not read the one at the root.
  const unaffected = { ".npmignore": "*.json", "config/.npmignore": "/b.json\na.json/", "config/deep/b.json": "{}" };
  expect((await project(unaffected)({})).warnings).toEqual([]);
});

describe("an earlier result under another name", () => {
  test.for([
    ["a project", "a.cjs"],
    ["a page", "a.html"],
  ])("in %s gets a warning", async ([place, name]) => {
    const { code } = await PLACES[place]({})({});
    expect(await expectWarningThatHelps(PLACES[place]({ [name]: code }), name)).toContain("is an earlier result");
  });

  test("is no module that the command wrote, and no page that a program serves", async () => {
    const page = (await PLACES["a page"]({})({})).code;
    const module = `// Generated by unplugin-baked. Do not edit. 0123456789abcdef\n${(await PLACES["a directory"]({})({})).code}`;
    expect((await PLACES["a project"]({ "public/app.html": page, "files.js": module })({})).warnings).toEqual([]);
  });

  test("is left out if it is an executable", async () => {
    const { code } = await PLACES["a project"]({})({});
    const node = Buffer.concat([readFileSync(process.execPath).subarray(0, 4096), Buffer.alloc(21e6)]);
    const bakeWith = PLACES["a project"]({ app: Buffer.concat([node, Buffer.from(code), Buffer.alloc(999)]), node });
    const { names, warnings } = withNames(await bakeWith({}));
    expect(names).toEqual(["index.js", "node", "package.json"]);
    expect(warnings).toEqual([expect.stringMatching(/^app in .* is an earlier executable, and is left out/)]);
    expect(withNames(await bakeWith({ files: "app" }))).toEqual({ names: ["app", ...names], warnings: [] });
  });
});
