import { parentPort } from "node:worker_threads";
import { encodeLzma } from "./encode.ts";

parentPort?.on("message", async (bytes: Uint8Array) => parentPort?.postMessage(await encodeLzma(bytes)));
