import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** One folder outside the checkout for all that a run writes. */
export default function setup() {
  const scratch = mkdtempSync(join(realpathSync(tmpdir()), "baked-tests-"));
  process.env.BAKED_SCRATCH = scratch;
  process.env.BAKED_CACHE_DIR = join(scratch, "copies");
  // Where a program keeps its data, unless a test gives it a home of its own.
  process.env.BAKED_DATA_DIR = join(scratch, "data");
  return () => rmSync(scratch, { recursive: true, force: true });
}
