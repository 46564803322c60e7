// Copied into test projects, to describe imported values in a form that can be held against the disk.

async function sha256(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function describeEntries(entries) {
  const described = [];
  for (const [key, value] of entries) described.push([key, await describe(value)]);
  return Object.fromEntries(described);
}

export async function describe(pending) {
  const value = await pending;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (ArrayBuffer.isView(value)) {
    // In Next's edge runtime the global is a proxy of the class.
    const isPlain =
      value.constructor === new Uint8Array().constructor &&
      value.byteOffset === 0 &&
      value.buffer.byteLength === value.length;
    return isPlain ? sha256(value) : "not a plain Uint8Array";
  }
  if (typeof value.bytes === "function") return describe(value.bytes());
  return describeEntries(typeof value.readdir === "function" ? value : Object.entries(value));
}

/** Prints the description, and leaves it in `globalThis.shown` for a browser test. */
export async function show(values) {
  globalThis.shown = await describe(values);
  console.log(JSON.stringify(globalThis.shown));
}
