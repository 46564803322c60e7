// Cuts runs of contents into blocks, and decides which of them are kept compressed.
import { availableParallelism } from "node:os";
import { sha256 } from "../digest.ts";
import { encodedLength } from "../encodings.ts";
import type { Job } from "../job.ts";
import { checkStoredLimit } from "../limits.ts";
import { formatSize, sum } from "../size.ts";
import { compressBlock } from "./compress.ts";
import { compressorOf, type Method } from "./compressors.ts";
import { trimCache } from "./disk-cache.ts";
import type { Run } from "./layout.ts";

export interface PackedBlock {
  /** Before compression. */
  size: number;
  bytes: Uint8Array;
  isCompressed: boolean;
}

/** A run cut into blocks, which are all compressed or all not. */
export interface PackedRun {
  contents: Run;
  blocks: PackedBlock[];
}

interface Candidate {
  raw: Uint8Array;
  identity: string;
  compressed: Uint8Array;
  /** Characters of literal saved by compressing. */
  saving: number;
}

/**
 * A read decodes whole blocks, so they are no larger than their codec gains by. Brotli's window is wider than
 * deflate's, and only a one-block file can be served as it is. The WebAssembly inflater has room for 1 MiB.
 */
const BLOCK_SIZE: Record<Method, number> = { deflate: 1 << 20, brotli: 2 << 20, lzma: 2 << 20 };

/** About what the inflater adds to a minified bundle. */
const INFLATER_COST = 2300;

/** Under `auto`, a smaller gain is not worth the time that inflating takes. */
const LEAST_AUTO_GAIN = 0.03;

function cut(run: Run, blockSize: number): Candidate[] {
  const bytes = run.length === 1 ? run[0].bytes : Buffer.concat(run.map((content) => content.bytes));
  const digest = sha256(run.map((content) => content.digest).join());
  return Array.from({ length: Math.ceil(bytes.length / blockSize) }, (_, i) => {
    const raw = bytes.subarray(i * blockSize, (i + 1) * blockSize);
    return { raw, identity: `${digest} ${i * blockSize} ${raw.length}`, compressed: raw, saving: 0 };
  });
}

/** Compresses on other threads, and stops as soon as the result cannot fit. */
async function compressAll(candidates: Candidate[], job: Job): Promise<void> {
  const { compress, encoding, maxSize } = job.settings;
  const total = formatSize(sum(candidates, ({ raw }) => raw.length));
  const queue = candidates.values();
  let done = 0;
  let leastStored = 0;
  const work = async (): Promise<void> => {
    for (const candidate of queue) {
      job.status = `compressed ${formatSize(done)} of ${total}`;
      const rawLength = encodedLength(candidate.raw, encoding);
      if (compress) {
        candidate.compressed = await compressBlock(candidate.raw, candidate.identity, job);
        candidate.saving = rawLength - encodedLength(candidate.compressed, encoding);
      }
      done += candidate.raw.length;
      leastStored += rawLength - Math.max(candidate.saving, 0);
      checkStoredLimit(job.label, leastStored, maxSize, job.explainExcess);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() + 1 }, work));
}

export async function toBlocks(runs: Run[], job: Job): Promise<PackedRun[]> {
  const candidates = runs.map((run) => cut(run, BLOCK_SIZE[compressorOf(job).method]));
  await compressAll(candidates.flat(), job).finally(() => job.cacheDir && trimCache(job.cacheDir));

  const isAuto = job.settings.compress === "auto";
  const savings = candidates.map((blocks) => {
    const saving = sum(blocks, (block) => block.saving);
    return saving > (isAuto ? LEAST_AUTO_GAIN * sum(blocks, ({ raw }) => raw.length) : 0) ? saving : 0;
  });
  const paysForInflater = !isAuto || sum(savings, (saving) => saving) > INFLATER_COST;
  return runs.map((contents, i) => {
    const isCompressed = paysForInflater && savings[i] > 0;
    const blocks = candidates[i].map(({ raw, compressed }) => ({
      size: raw.length,
      bytes: isCompressed ? compressed : raw,
      isCompressed,
    }));
    return { contents, blocks };
  });
}
