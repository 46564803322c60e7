// Nearly all of a bundle lies in blocks that hold nothing of interest. Matching braces is far faster than parsing, so
// those blocks are emptied first, and so are long lists of data. `{}` is valid wherever braces are, `[_]` wherever square
// brackets are, and spaces keep every offset as it was.

/** What can open, close or hide a block. */
const MARK = /[{}[\]"'`/]/g;

/** A shorter list is not worth emptying. */
const LONG_LIST = 200;

const STRING = /"[^"\\\n]*(?:\\(?:\r\n|[\s\S])[^"\\\n]*)*"|'[^'\\\n]*(?:\\(?:\r\n|[\s\S])[^'\\\n]*)*'/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
/** From a backtick or the end of a substitution, to the next of either. */
const TEMPLATE_PART = /[`}][^`\\$]*(?:(?:\\[\s\S]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;

const ENDS_IN_VALUE = /(?:[\w$\]"'`\u0080-\uffff]|\+\+|--)$/;
const ENDS_IN_KEYWORD =
  /(?<![\w$.])(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await|default)$/;
const ENDS_IN_CONDITION = /(?<![\w$.])(?:if|while|for|with)$/;

/** Stands for `${` among the offsets of open blocks. */
const SUBSTITUTION = -1;

type Block = [open: number, close: number];

/** The last few characters before `end`, but for white space. */
function textBefore(source: string, end: number): string {
  let last = end;
  while (last && source[last - 1] <= " ") last--;
  return source.slice(Math.max(last - 12, 0), last);
}

/** Where the bracket that closes last before `end` opens. One that is far away is taken for no condition's. */
function openingBefore(source: string, end: number): number {
  for (let [at, depth] = [source.lastIndexOf(")", end), 0]; at > Math.max(end - 1000, 0); at--) {
    if (source[at] === ")") depth++;
    else if (source[at] === "(" && !--depth) return at;
  }
  return 0;
}

function isDivision(source: string, slash: number): boolean {
  const before = textBefore(source, slash);
  if (before.endsWith(")")) return !ENDS_IN_CONDITION.test(textBefore(source, openingBefore(source, slash)));
  return ENDS_IN_VALUE.test(before) && !ENDS_IN_KEYWORD.test(before);
}

/** The outermost blocks with none of the sorted offsets in them. Undefined if the brackets or quotes do not match. */
function findIdleBlocks(source: string, offsets: number[]): Block[] | undefined {
  const blocks: Block[] = [];
  const opened: number[] = [];
  let [passed, commentStart, commentEnd] = [0, 0, 0];
  const skip = (token: RegExp, at: number): boolean => {
    token.lastIndex = at;
    const isThere = token.test(source);
    if (isThere) MARK.lastIndex = token.lastIndex;
    return isThere;
  };
  for (MARK.lastIndex = 0; MARK.test(source); ) {
    const at = MARK.lastIndex - 1;
    const mark = source[at];
    if (mark === "{" || mark === "[") opened.push(at);
    else if (mark === "/") {
      const followsComment = at - commentEnd < 200 && !source.slice(commentEnd, at).trim();
      const codeEnd = followsComment ? commentStart : at;
      if (skip(COMMENT, at)) [commentStart, commentEnd] = [codeEnd, MARK.lastIndex];
      else if (!isDivision(source, codeEnd)) skip(REGULAR_EXPRESSION, at);
    } else if (mark === '"' || mark === "'") {
      if (!skip(STRING, at)) return undefined;
    } else {
      const open = mark === "`" ? SUBSTITUTION : opened.pop();
      if (open === undefined || (mark === "]") !== (source[open] === "[")) return undefined;
      if (open === SUBSTITUTION) {
        if (!skip(TEMPLATE_PART, at)) return undefined;
        if (source[MARK.lastIndex - 1] === "{") opened.push(SUBSTITUTION);
        continue;
      }
      while (offsets[passed] < at) passed++;
      if (offsets[passed - 1] > open || (mark === "]" && at - open < LONG_LIST)) continue;
      while ((blocks.at(-1)?.[0] ?? -1) > open) blocks.pop();
      blocks.push([open, at]);
    }
  }
  return opened.length ? undefined : blocks;
}

/**
 * The script with only those blocks filled that hold one of the sorted offsets. Whether a slash divides is a guess, so
 * a result that does not parse says nothing of the script.
 */
export function outlineOf(source: string, offsets: number[]): string | undefined {
  let blocks: Block[] | undefined;
  try {
    blocks = findIdleBlocks(source, offsets);
  } catch {
    // A literal with millions of escapes overflows the matcher's stack.
  }
  let from = 0;
  const parts = blocks?.map(([open, close]) => {
    const kept = source.slice(from, open + 1);
    from = close;
    return kept + (source[open] === "[" ? "_" : "").padEnd(close - open - 1);
  });
  return parts && parts.join("") + source.slice(from);
}
