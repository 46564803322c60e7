import { parentPort, workerData } from "node:worker_threads";
import figlet from "figlet";

parentPort?.postMessage(figlet.textSync(workerData.text, { font: workerData.font }));
