import type { BakeStats } from "@baked/core/internal";

/** What the command has baked, and not yet written. */
export interface Product {
  stats: BakeStats;
  warnings: string[];
  /** The first of its files that is missing, edited or made from other inputs. */
  findStale(output: string): string | undefined;
  /** Gives the report. */
  write(output: string): string | Promise<string>;
}
