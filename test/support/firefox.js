// Drives the installed Firefox through Marionette, since Playwright needs a build of its own.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { offlineFirefoxProfile } from "./browser.js";

const START_TIMEOUT_MS = 60_000;

/** Each message is its length in bytes, a colon, and JSON. */
async function* messagesOf(socket) {
  let pending = Buffer.alloc(0);
  for await (const chunk of socket) {
    pending = Buffer.concat([pending, chunk]);
    for (let start = pending.indexOf(":") + 1; start; start = pending.indexOf(":") + 1) {
      const end = start + Number(pending.toString("latin1", 0, start - 1));
      if (end > pending.length) break;
      yield JSON.parse(pending.subarray(start, end));
      pending = pending.subarray(end);
    }
  }
  throw new Error("Firefox closed the connection.");
}

async function portIn(profile) {
  const path = join(profile, "MarionetteActivePort");
  for (const start = Date.now(); Date.now() - start < START_TIMEOUT_MS; await setTimeout(100)) {
    const port = existsSync(path) && Number(readFileSync(path, "utf8"));
    if (port) return port;
  }
  throw new Error("Firefox did not start.");
}

/** Gives `send(command, parameters)` for WebDriver's commands, one at a time. */
export async function launchFirefox(executable) {
  const profile = offlineFirefoxProfile({ "marionette.port": 0, "privacy.reduceTimerPrecision": false });
  const child = spawn(executable, ["--headless", "--no-remote", "--marionette", "--profile", profile], {
    stdio: "ignore",
    detached: true,
    env: { ...process.env, HOME: profile },
  });
  const close = () => {
    process.off("exit", close);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
  };
  process.prependListener("exit", close);

  const socket = connect(await portIn(profile), "127.0.0.1");
  const messages = messagesOf(socket);
  // Firefox speaks first.
  await messages.next();
  let id = 0;
  async function send(command, parameters = {}) {
    const request = JSON.stringify([0, ++id, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(request)}:${request}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`Firefox failed at ${command}: ${error.message}`);
    return result;
  }
  const { capabilities } = await send("NewSession");
  return { version: capabilities.browserVersion, send, close };
}
