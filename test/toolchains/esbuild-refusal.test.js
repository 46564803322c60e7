// esbuild reads all that it is asked to watch, so a file that is refused for its size must not be among that.
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build as esbuild } from "esbuild";
import baked from "unplugin-baked/esbuild";
import { expect, onTestFinished, test } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { project, runOutput } from "../support/project.js";
import { showImports } from "../support/samples.js";

function projectWithHugeFile(specifier) {
  const root = project({ "d/huge": "", "main.js": showImports({ value: specifier }) });
  truncateSync(join(root, "d/huge"), 900e6);
  return root;
}

test.for(["./d/huge?baked", "./d/?baked"])("%s is refused, and esbuild is not asked to read it", async (specifier) => {
  const root = projectWithHugeFile(specifier);
  const plugin = baked();
  const watched = [];
  const noting = (load) => async (args) => {
    const result = await load(args);
    watched.push(...(result?.watchFiles ?? []));
    return result;
  };
  const setup = (host) => plugin.setup({ ...host, onLoad: (filter, load) => host.onLoad(filter, noting(load)) });
  await expect(
    esbuild({
      absWorkingDir: root,
      entryPoints: ["main.js"],
      bundle: true,
      write: false,
      logLevel: "silent",
      plugins: [{ name: plugin.name, setup }],
    }),
  ).rejects.toThrow(/holds 900 MB or more/);
  expect(watched).toEqual([expect.not.stringContaining("huge")]);
});

test("watch mode recovers when the file shrinks", async () => {
  const root = projectWithHugeFile("./d/huge?baked=text");
  const log = [];
  onTestFinished(await HOSTS.esbuild.watch(root, log));
  await expect.poll(() => log.join()).toContain("holds 900 MB");
  writeFileSync(join(root, "d/huge"), "small");
  await expect.poll(() => runOutput(join(root, "out")).catch(String)).toEqual({ value: "small" });
});
