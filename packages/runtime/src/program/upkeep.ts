// Brings one copy to the state in which a program may run from it.
import { builtin } from "../builtin.ts";
import { claimFolder } from "../copies/cache-folder.ts";
import { makeFirstCopy } from "./first-copy.ts";
import { noteUse, takeLease } from "./leases.ts";
import { inTurn } from "./lock.ts";
import type { Mark } from "./marks.ts";
import { mend } from "./mend.ts";
import { type Copy, OURS } from "./names.ts";
import type { Payload } from "./payload.ts";
import { type Check, isCurrent, isSampleCurrent, type Receipt, readReceipt, renewSample } from "./receipt.ts";

/** Makes, checks or mends the copy, and gives this process's lease on it. */
export function occupy(copy: Copy, open: () => Payload, check: Check): Mark | undefined {
  const { folder } = copy;
  const first = builtin("fs").existsSync(folder) ? undefined : makeFirstCopy(copy, open());
  // Before the check, so that no other start cleans what was checked.
  noteUse(claimFolder(folder));
  if (!first && check === "quick" && isSampleCurrent(copy)) return takeLease(folder);

  function accept(receipt: Receipt): Mark | undefined {
    if (check === "quick") renewSample(copy, receipt);
    return takeLease(folder);
  }
  if (first) return accept(first);
  const found = readReceipt(folder);
  if (isCurrent(copy, found)) return accept(found);
  // The lease is taken within the turn, so that the next in line knows that the files may be open.
  return inTurn(builtin("path").join(folder, `${OURS}turns`), () => {
    const latest = readReceipt(folder);
    return accept(isCurrent(copy, latest) ? latest : mend(copy, open(), latest));
  });
}
