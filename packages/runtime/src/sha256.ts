// SHA-256 (FIPS 180-4), since the platform's is asynchronous, and missing from pages that are not secure.

/** The first 32 bits of the fraction of a root of each of the first `count` primes. */
function rootFractions(count: number, root: (value: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime)) primes.push(n);
  return Int32Array.from(primes, (prime) => root(prime) * 2 ** 32);
}

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

let roundConstants: Int32Array | undefined;

/** The first 16 hex digits of the SHA-256 of fewer than 2²⁹ bytes. */
export function shortHash(bytes: Uint8Array): string {
  roundConstants ??= rootFractions(64, Math.cbrt);
  const padded = new Uint8Array((bytes.length + 72) & ~63);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const message = new DataView(padded.buffer);
  message.setUint32(padded.length - 4, bytes.length * 8);

  const words = new Int32Array(64);
  let hash = rootFractions(8, Math.sqrt);
  for (let at = 0; at < padded.length; at += 64) {
    let [a, b, c, d, e, f, g, h] = hash;
    for (let i = 0; i < 64; i++) {
      if (i < 16) words[i] = message.getInt32(at + i * 4);
      else {
        const far = words[i - 15];
        const near = words[i - 2];
        const farMix = rotate(far, 7) ^ rotate(far, 18) ^ (far >>> 3);
        const nearMix = rotate(near, 17) ^ rotate(near, 19) ^ (near >>> 10);
        words[i] = words[i - 16] + farMix + words[i - 7] + nearMix;
      }
      const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
      const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      const sum = h + choice + roundConstants[i] + words[i];
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + majority) | 0;
    }
    const mixed = [a, b, c, d, e, f, g, h];
    hash = hash.map((word, i) => word + mixed[i]);
  }
  return [hash[0], hash[1]].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}
