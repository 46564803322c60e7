import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { openTypeScript } from "../support/typescript.js";

const TYPES = {
  "./a?baked": "Uint8Array<ArrayBuffer>",
  "./a?encoding=base85&baked": "Uint8Array<ArrayBuffer>",
  "./a?baked=text": "string",
  "./a?charset=latin1&baked=text": "string",
  "./a?baked=file": "BakedFile",
  "./d/?baked": "BakedFS",
  "pkg/?baked": "BakedFS",
  "./d?include=**/*.svg&baked=dir": "BakedFS",
  "./a?baked=url": "string",
  "./a?baked=url&scheme=auto": "string",
  "./a?baked=url&scheme=blob": "string",
  "./a?compress=false&baked=url&scheme=data": "string",
  "./a?scheme=blob&baked=url": "string",
  "./d/?baked=path": "string",
  "~baked/a?baked=value": "unknown",
};

test("each import has exactly its type", () => {
  const checks = Object.entries(TYPES).map(
    ([specifier, type], i) =>
      `import v${i} from "${specifier}"; export const c${i}: Same<typeof v${i}, ${type}> = true;`,
  );
  const root = project({
    "main.ts": `/// <reference types="unplugin-baked/client" />
      import { BakedFile, BakedFS } from "unplugin-baked/runtime";
      import { createHandler } from "unplugin-baked/http";
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      ${checks.join("\n")}
      new Blob([v0, v4.bytes()]);
      createHandler(v5, { cacheControl: (file) => file.hash });
      export const sizeOf = (value: unknown) => (value instanceof BakedFS || value instanceof BakedFile ? value.size : 0);
      v5.set("a", v4);`,
  });
  expect(openTypeScript(root, "main.ts").errors()).toEqual([expect.stringContaining("Property 'set' does not exist")]);
});
