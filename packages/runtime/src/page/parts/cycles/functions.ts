// A blob's text cannot name a blob that is made after it, so without an import map no cycle of modules can be linked.
// There, the modules that reach a cycle run as generators: the first step hoists and exports, and the second evaluates.

import { importNatively } from "../../modules/import.ts";
import { fillScript, findModule, idOf, reachesNewCycle } from "../../modules/link.ts";
import type { FunctionForm } from "../../notes.ts";
import { applyEdits, joinParts } from "../../site/files.ts";
import type { Found } from "../../site/find.ts";

type Namespace = Record<string, unknown>;

interface Instance {
  namespace: Namespace;
  /** Puts it in line behind `before`. The whole line is formed at once, so no two imports can wait for each other. */
  evaluate(before: Promise<unknown>): Promise<unknown>;
}

const instances = new Map<string, Instance>();

/** A getter keeps the binding live. The first to define a name has it. */
function bind(target: Namespace, name: string, get: () => unknown): void {
  if (!(name in target)) Object.defineProperty(target, name, { get, enumerable: true });
}

function nativeInstance(module: Found | string, type: string | undefined): Instance {
  const instance: Instance = {
    namespace: {},
    evaluate: (before) =>
      before.then(async () => (instance.namespace = (await importNatively(module, type)) as Namespace)),
  };
  return instance;
}

function instantiate(file: Found): Instance {
  const id = idOf(file);
  const known = instances.get(id);
  if (known) return known;
  const [edits, dependencies] = file.contents().notes.asFunction as FunctionForm;
  const namespace: Namespace = { __proto__: null };
  const imports: Namespace = { __proto__: null };
  const body = joinParts(applyEdits(file.contents(), fillScript(id), edits));
  const generator = Function(`with(this)return async function*(){${body}\n}`).call(imports);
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
    const module = findModule(specifier, id);
    const dependency =
      typeof module !== "string" && reachesNewCycle(module) ? instantiate(module) : nativeInstance(module, type);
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

export async function runAsFunctions(file: Found): Promise<object> {
  const instance = instantiate(file);
  await instance.evaluate(Promise.resolve());
  return instance.namespace;
}
