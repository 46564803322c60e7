// AssemblyScript, which the build compiles to WebAssembly. src/wasm/inflater.ts calls it.
export { crc32 } from "./crc32";
export { inflate } from "./inflate";

/** Memory from this address on is the caller's. */
export function freeMemory(): usize {
  return __heap_base;
}
