/** packages/runtime/assembly, compiled, in base64. The build writes binary.js. */
export declare const BINARY: string;
