// Lets starts take turns. A process that is killed holds no one up, and one that hangs does so only for a while.
import { ageOf, leaveMark, liveMarksIn } from "./marks.ts";

const LONGEST_TURN_MS = 15_000;

/** Of no fixed length, so that two who wait for each other part. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2 + Math.random() * 40);
}

/** The work must destroy nothing even if it is not alone, as on a disk where no mark can be left. */
export function inTurn<Result>(marks: string, work: () => Result): Result {
  for (; ; pause()) {
    const mark = leaveMark(marks);
    try {
      if (liveMarksIn(marks, LONGEST_TURN_MS, mark).every((path) => ageOf(path) > LONGEST_TURN_MS)) return work();
    } finally {
      mark?.remove();
    }
  }
}
