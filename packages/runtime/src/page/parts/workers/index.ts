// The part for a site that may start workers or worklets.
import type { Part } from "../../start/part.ts";
import { launchWorker } from "./inside.ts";
import { answerWorkers, type SharedBlocks } from "./start.ts";
import { answerWorklets } from "./worklets.ts";

function shareBlocks(blocks: Text[]): SharedBlocks {
  let offset = 0;
  return [new Blob(blocks.map(({ data }) => data)), [0, ...blocks.map(({ length }) => (offset += length))]];
}

export const workers: Part = {
  patch({ shell: { launcher, blocks } }) {
    const appBlobs = new Map<string, Blob>();
    answerWorkers(launcher, () => shareBlocks(blocks), appBlobs);
    answerWorklets(appBlobs);
  },
  inWorker: launchWorker,
};
