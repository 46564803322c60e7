// The WebAssembly inflater runs at full speed from its first byte, where JavaScript waits for the JIT.
import { damaged, fnvOfWords } from "../checksum.ts";
import { readBase64 } from "../decoders.ts";
import type { Bytes } from "../format.ts";
import { BINARY, BINARY_SUM } from "./binary.js";

/** What assembly/index.ts exports. */
interface Exports {
  memory: WebAssembly.Memory;
  freeMemory(): number;
  crc32(start: number, end: number): number;
  inflate(input: number, output: number, end: number): void;
}

export interface WasmInflater {
  /** Its memory, which holds one block and that block inflated. Input that is written to its start is not copied. */
  workspace: Bytes;
  crc32(bytes: Uint8Array): number;
  /** Fills `output` exactly, or throws. */
  inflate(input: Bytes, output: Bytes): Bytes;
}

/** Throws where WebAssembly is missing or refused, or a later tool has changed the binary. */
export function createWasmInflater(): WasmInflater {
  const compiled = new WebAssembly.Module(readBase64(BINARY, BINARY_SUM, fnvOfWords));
  const wasm = new WebAssembly.Instance(compiled).exports as unknown as Exports;
  const start = wasm.freeMemory();
  const workspace = new Uint8Array(wasm.memory.buffer, start);
  /** Gives the address at which the bytes end. */
  const place = (bytes: Uint8Array): number => {
    if (bytes.buffer !== workspace.buffer) workspace.set(bytes);
    return start + bytes.length;
  };
  return {
    workspace,
    crc32: (bytes) => wasm.crc32(start, place(bytes)) >>> 0,
    inflate(input, output) {
      try {
        const middle = place(input);
        wasm.inflate(start, middle, middle + output.length);
      } catch {
        damaged();
      }
      output.set(workspace.subarray(input.length, input.length + output.length));
      return output;
    },
  };
}
