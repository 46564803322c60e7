import { setTimeout } from "node:timers/promises";

/** Tries until `attempt` no longer throws, and then gives up with its last error. */
export async function retry(attempt, patienceMs = 30_000) {
  for (const start = Date.now(); ; await setTimeout(50)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() - start > patienceMs) throw error;
    }
  }
}
