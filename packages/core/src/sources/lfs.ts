import type { Job } from "../job.ts";
import { listSome } from "../report.ts";
import type { FileContents } from "./read.ts";

const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*oid sha256:[0-9a-f]{64}\s/;
/** From the specification of Git LFS. */
const LONGEST_LFS_POINTER = 1024;

const isLfsPointer = ({ bytes }: FileContents): boolean =>
  bytes.length <= LONGEST_LFS_POINTER &&
  bytes[0] === "v".charCodeAt(0) &&
  LFS_POINTER.test(String.fromCharCode(...bytes));

export function warnOfLfsPointers(files: (FileContents & { path: string })[], { label, warnings }: Job): void {
  const names = files.filter(isLfsPointer).map(({ path }) => path);
  if (!names.length) return;
  warnings.push(
    `${label} has a Git LFS pointer in place of the contents of ${listSome(names)}. Run "git lfs pull" before the build.`,
  );
}
