import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PLUGIN_NAME } from "../../plugin.ts";
import type { Service } from "./protocol.ts";

/** The longest path of a socket is 104 bytes on macOS. */
const LONGEST_FOLDER = 80;

/** In a folder that only this user can enter, since the server reads any file that it is asked for. */
function privateAddress(): string {
  if (process.platform === "win32") return `\\\\.\\pipe\\${PLUGIN_NAME}-${randomUUID()}`;
  const folder = mkdtempSync(join(Buffer.byteLength(tmpdir()) > LONGEST_FOLDER ? "/tmp" : tmpdir(), "baked-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "socket");
}

/** One line of JSON in, one reply out. */
async function answer(socket: Socket, service: Service): Promise<void> {
  let line = "";
  for await (const chunk of socket.setEncoding("utf8").iterator({ destroyOnReturn: false })) {
    line += chunk;
    if (line.endsWith("\n")) break;
  }
  socket.end(JSON.stringify(await service(JSON.parse(line))));
}

/** Gives the address. The server never keeps its process alive. */
export function serveLoaders(service: Service): string {
  const address = privateAddress();
  createServer((socket) => {
    // Turbopack ends a loader whose result it no longer needs.
    socket.on("error", () => socket.destroy());
    answer(socket, service).catch(() => socket.destroy());
  })
    .listen({ path: address, exclusive: true })
    .unref();
  return address;
}
