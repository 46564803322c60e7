import type { Form } from "@baked/core/internal";

/** The type of each form's default export. */
export const TYPES: Record<Form | "value", string> = {
  bytes: "Uint8Array<ArrayBuffer>",
  text: "string",
  file: "BakedFile",
  dir: "BakedFS",
  url: "string",
  path: "string",
  value: "unknown",
};

/** Whether that type is one of the runtime's interfaces. */
export const needsInterfaces = (form: Form | "value"): boolean => form === "file" || form === "dir";

export const declareDefault = (type: string): string => `declare const baked: ${type};\nexport default baked;\n`;
