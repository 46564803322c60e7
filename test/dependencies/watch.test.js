import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { link, project, runOutput, tree, writeTree } from "../support/project.js";

const naming = (name) => `export default new URL("./${name}", import.meta.url);`;

test.for(Object.keys(HOSTS).filter((name) => HOSTS[name].watch))(
  "%s follows a linked package's files and code",
  async (host, { onTestFinished }) => {
    const linked = tree({
      "package.json": '{ "name": "linked", "type": "module" }',
      "index.js": naming("a"),
      a: "1",
      b: "other",
    });
    const root = project({
      linked: link(linked),
      "options.js": "export default { dependencies: true };",
      "main.js": `import url from "./linked/index.js";
        const text = url.protocol === "file:" ? process.getBuiltinModule("fs").promises.readFile(url, "utf8") : fetch(url).then((reply) => reply.text());
        text.then((value) => console.log(JSON.stringify(value)));`,
    });
    onTestFinished(await HOSTS[host].watch(root, []));
    for (const [change, expected] of [
      [{}, "1"],
      [{ a: "22" }, "22"],
      [{ "index.js": naming("b") }, "other"],
    ]) {
      writeTree(linked, change);
      await expect.poll(() => runOutput(join(root, "out"))).toBe(expected);
      // Hosts arm their watchers only after they have written the output.
      await setTimeout(250);
    }
  },
);
