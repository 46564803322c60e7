/**
 * Makes `node` the path of Node in this thread, and in each worker that it starts. A worker would otherwise name the
 * executable, so it first loads `preload`, which holds the text of this function. That must use nothing from outside.
 */
export function setExecPath(node: string, preload: string): void {
  const { process } = globalThis;
  const threads = process.getBuiltinModule("worker_threads");
  const Module = process.getBuiltinModule("module") as typeof import("node:module") & { _initPaths(): void };
  const ownFlag = `--require=${preload}`;
  process.execPath = process.argv[0] = node;
  process.execArgv = process.execArgv.filter((flag) => flag !== ownFlag);
  // Node also looks for packages in ../lib/node from its own file, and the executable may lie in a shared folder.
  Module._initPaths();

  threads.Worker = new Proxy(threads.Worker, {
    construct(Worker, [script, options], target): object {
      const start = (flags: string[]): object =>
        Reflect.construct(Worker, [script, { __proto__: options, execArgv: [ownFlag, ...flags] }], target);
      const chosen = options?.execArgv;
      if (chosen) return Array.isArray(chosen) ? start(chosen) : Reflect.construct(Worker, [script, options], target);
      try {
        return start(process.execArgv);
      } catch (error) {
        // A worker has the flags of the whole process, such as the heap's size, but refuses to be given them.
        const { code, message } = error as NodeJS.ErrnoException;
        if (code !== "ERR_WORKER_INVALID_EXEC_ARGV") throw error;
        return start(process.execArgv.filter((flag) => !message.includes(flag.split("=")[0])));
      }
    },
  });
  Module.syncBuiltinESMExports();
}
