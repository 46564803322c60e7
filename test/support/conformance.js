// Holds every way of reading a BakedFS against a directory on disk.
import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { filesIn, sha256 } from "./project.js";

const MIB = 1 << 20;

function assertBytes(actual, expected, what) {
  assert.equal(Object.getPrototypeOf(actual), Uint8Array.prototype, what);
  assert.deepEqual([actual.byteOffset, actual.buffer.byteLength], [0, expected.length], what);
  assert.ok(expected.equals(actual), what);
}

async function drain(stream) {
  const chunks = [];
  for await (const chunk of stream) {
    assert.ok(chunk.length <= 2 * MIB, "a stream's chunks are bounded");
    chunks.push(Buffer.from(chunk));
    chunk.fill(0xaa);
  }
  return Buffer.concat(chunks);
}

export async function checkFile(file, path, key = basename(path)) {
  const disk = readFileSync(path);
  const { size } = file;
  assert.deepEqual(
    [file.path, file.name, size, file.hash, file.executable],
    [key, key.split("/").at(-1), disk.length, sha256(disk).slice(0, 16), Boolean(statSync(path).mode & 0o100)],
  );

  // What a caller does to its copy must not reach the next one.
  file.bytes().fill(0xaa);
  const { buffer } = (await file.load()).fill(0xaa);
  structuredClone(buffer, { transfer: [buffer] });

  assertBytes(file.bytes(), disk, `bytes() of ${key}`);
  assertBytes(await file.load(), disk, `load() of ${key}`);
  const blob = file.blob();
  assert.equal(blob.type, file.type);
  assert.ok(disk.equals(Buffer.from(await blob.arrayBuffer())), `blob() of ${key}`);
  assert.ok(file.dataURL() === `data:${file.type};base64,${disk.toString("base64")}`, `dataURL() of ${key}`);
  if (isUtf8(disk) && !disk.includes(0))
    assert.ok(file.text() === disk.toString().replace(/^\ufeff/, ""), `text() of ${key}`);

  const edges = [MIB, 2 * MIB]
    .flatMap((edge) => [
      [edge - 1, edge + 1],
      [edge, edge + 1],
      [1, edge],
    ])
    .filter(([, end]) => end <= size);
  for (const [start, end] of [
    [],
    [0, 0],
    [0, 1],
    [1],
    [size >> 1, size - 1],
    [-3],
    [2, -2],
    [size, size + 9],
    [5, 2],
    ...edges,
  ]) {
    const expected = disk.subarray(start, end);
    assertBytes(file.bytes(start, end), expected, `bytes(${start}, ${end}) of ${key}`);
    assert.ok(expected.equals(await drain(file.stream(start, end))), `stream(${start}, ${end}) of ${key}`);
  }
}

export async function checkFS(fs, root) {
  const onDisk = new Map(filesIn(root).map((name) => [name.normalize(), join(root, name)]));
  const keys = [...onDisk.keys()].sort();
  const visited = [];
  fs.forEach((file, key, owner) => {
    visited.push([key, file.path, owner === fs]);
  });
  assert.deepEqual(
    visited,
    keys.map((key) => [key, key, true]),
  );
  assert.deepEqual([fs.size, [...fs.keys()], [...fs.values()].map((file) => file.path)], [keys.length, keys, keys]);
  assert.deepEqual([...fs], [...fs.entries()]);

  for (const [key, file] of fs) {
    for (const spelling of [
      key,
      `/${key}`,
      `./${key}`,
      key.replaceAll("/", "//"),
      `x/../${key}`,
      key.normalize("NFD"),
    ]) {
      assert.ok(fs.has(spelling) && fs.get(spelling) === file && fs.open(spelling) === file, spelling);
    }
    assert.equal(fs.get(`../${key}`), undefined);
    assertBytes(fs.read(key), readFileSync(onDisk.get(key)), `read() of ${key}`);
    await checkFile(file, onDisk.get(key), key);
  }

  const children = readdirSync(root)
    .map((raw) => ({ raw, name: raw.normalize(), isDirectory: statSync(join(root, raw)).isDirectory() }))
    .filter(({ name, isDirectory }) => !isDirectory || keys.some((key) => key.startsWith(`${name}/`)))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  assert.deepEqual(
    fs.readdir(),
    children.map(({ name, isDirectory }) => ({ name, path: name, isDirectory })),
  );
  for (const { raw, name } of children.filter(({ isDirectory }) => isDirectory)) {
    assert.throws(() => fs.open(name), { code: "EISDIR" });
    const sub = fs.sub(name);
    assert.deepEqual(
      fs.readdir(name),
      sub.readdir().map((entry) => ({ ...entry, path: `${name}/${entry.path}` })),
    );
    await checkFS(sub, join(root, raw));
  }
}
