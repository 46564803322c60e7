// A blob's text cannot name a blob that is made after it, so without an import map no cycle of modules can be linked.
// There, the modules that reach a cycle run as generators: the first step hoists and exports, and the second evaluates.

import type { Loader } from "../../modules/import.ts";
import { fillScript, findModule, idOf, reachesNewCycle } from "../../modules/link.ts";
import type { FunctionForm } from "../../notes.ts";
import type { Any } from "../../patch.ts";
import { applyEdits, joinParts } from "../../site/files.ts";
import type { Found } from "../../site/find.ts";

type Namespace = Record<string, unknown>;

interface Instance {
  namespace: Namespace;
  /** Puts it in line behind `before`. The whole line is formed at once, so no two imports can wait for each other. */
  evaluate(before: Promise<unknown>): Promise<unknown>;
}

/** Makes a function of its body. */
export type Compile = (body: string) => Any;

const instances = new Map<string, Instance>();

/** A getter keeps the binding live. The first to define a name has it. */
function bind(target: Namespace, name: string, get: () => unknown): void {
  if (!(name in target)) Object.defineProperty(target, name, { get, enumerable: true });
}

function instanceOf(module: Found | string, type: string | undefined, compile: Compile, loadOther: Loader): Instance {
  if (typeof module !== "string" && reachesNewCycle(module)) return instantiate(module, compile, loadOther);
  const instance: Instance = {
    namespace: {},
    evaluate: (before) => before.then(async () => (instance.namespace = (await loadOther(module, type)) as Namespace)),
  };
  return instance;
}

function instantiate(file: Found, compile: Compile, loadOther: Loader): Instance {
  const id = idOf(file);
  const known = instances.get(id);
  if (known) return known;
  const [edits, dependencies] = file.contents().notes.asFunction as FunctionForm;
  const namespace: Namespace = { __proto__: null };
  const imports: Namespace = { __proto__: null };
  const body = joinParts(applyEdits(file.contents(), fillScript(id), edits));
  // `with` keeps the imports live, and slows every name that it could hide.
  const scoped = dependencies.some(([, bindings]) => bindings.length) ? "with(this)" : "";
  const generator = compile(`${scoped}return async function*(){${body}\n}\n//# sourceURL=${file.url}`).call(imports);
  const steps: AsyncGenerator = generator(bind.bind(null, namespace));
  steps.next();

  let isInLine = false;
  /** Undefined while its own dependencies are being put in line. */
  let evaluation: Promise<unknown> | undefined;
  const evaluate = (before: Promise<unknown>): Promise<unknown> => {
    const earlier = evaluation;
    if (isInLine) return before.then(() => earlier);
    isInLine = true;
    const ready = links.reduce(
      (last, [dependency, exportWhole]) => dependency.evaluate(last).then(exportWhole),
      before,
    );
    return (evaluation = ready.then(() => steps.next()));
  };
  const instance: Instance = { namespace, evaluate };
  instances.set(id, instance);

  const links = dependencies.map(([specifier, bindings, isExportedWhole, type]): [Instance, () => void] => {
    const dependency = instanceOf(findModule(specifier, id), type, compile, loadOther);
    for (const [local, name] of bindings) {
      bind(imports, local, () => (name === null ? dependency.namespace : dependency.namespace[name]));
    }
    // Some names are known now, and the rest once the dependency has loaded.
    const exportWhole = (): void => {
      for (const name of isExportedWhole ? Object.keys(dependency.namespace) : []) {
        if (name !== "default") bind(namespace, name, () => dependency.namespace[name]);
      }
    };
    exportWhole();
    return [dependency, exportWhole];
  });
  return instance;
}

/** @param loadOther For what has no function form, or has been linked already. */
export async function loadAsFunctions(
  module: Found | string,
  type: string | undefined,
  compile: Compile,
  loadOther: Loader,
): Promise<object> {
  const instance = instanceOf(module, type, compile, loadOther);
  await instance.evaluate(Promise.resolve());
  return instance.namespace;
}
