import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { tree } from "./project.js";
import { WORKERD } from "./runtimes.js";

/** Runs a module as a worker on a free loopback port, and gives its origin. */
export async function startWorkerd(code, flags = []) {
  const cwd = tree({
    "main.js": code,
    "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (
          modules = [(name = "main.js", esModule = embed "main.js")],
          compatibilityDate = "2025-06-01",
          compatibilityFlags = ${JSON.stringify(flags)},
        ))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
      );`,
  });
  const child = spawn(WORKERD, ["serve", "config.capnp", "--control-fd=3"], {
    cwd,
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  onTestFinished(() => child.kill("SIGKILL"));
  const [message] = await once(child.stdio[3], "data");
  return `http://127.0.0.1:${JSON.parse(message).port}`;
}
