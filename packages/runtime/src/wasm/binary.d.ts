// The build writes binary.js from packages/runtime/assembly.

/** In base64. */
export declare const BINARY: string;
export declare const BINARY_SUM: number;
