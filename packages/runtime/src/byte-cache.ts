export interface ByteCache<Key> {
  get(key: Key): Uint8Array | undefined;
  /** Gives `bytes` back. */
  set(key: Key, bytes: Uint8Array): Uint8Array;
}

/** Drops the least recently used arrays to stay within `capacity` bytes. */
export function createByteCache<Key>(capacity: number): ByteCache<Key> {
  // A Map keeps insertion order, so its first entry is the oldest.
  const entries = new Map<Key, Uint8Array>();
  let room = capacity;
  const drop = (key: Key): Uint8Array | undefined => {
    const bytes = entries.get(key);
    if (entries.delete(key)) room += (bytes as Uint8Array).length;
    return bytes;
  };
  const set = (key: Key, bytes: Uint8Array): Uint8Array => {
    drop(key);
    entries.set(key, bytes);
    room -= bytes.length;
    while (room < 0) drop(entries.keys().next().value as Key);
    return bytes;
  };
  return {
    get(key) {
      const bytes = entries.get(key);
      return bytes && set(key, bytes);
    },
    set,
  };
}
