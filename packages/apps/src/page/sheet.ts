// Finds the URLs in CSS, to check them. The launcher finds them again for itself.
import { isTokenFunction, isTokenString, isTokenURL, TokenType, tokenizer } from "@csstools/css-tokenizer";

export const mayNameURL = (css: string): boolean => /url\(|@import|image-set\(/i.test(css);

export const declaredCharset = (bytes: Uint8Array): string | undefined =>
  /^@charset "([^"]*)";/.exec(Buffer.from(bytes.subarray(0, 1024)).toString("latin1"))?.[1];

export function urlsInCSS(css: string): string[] {
  if (!mayNameURL(css)) return [];
  const urls: string[] = [];
  const openFunctions: string[] = [];
  let atRule = "";
  for (const { nextToken, endOfFile } = tokenizer({ css }); !endOfFile(); ) {
    const token = nextToken();
    if (token[0] === TokenType.AtKeyword) atRule = token[4].value.toLowerCase();
    else if (token[0] === TokenType.Semicolon || token[0] === TokenType.OpenCurly) atRule = "";
    else if (isTokenFunction(token)) openFunctions.push(token[4].value);
    else if (token[0] === TokenType.OpenParen) openFunctions.push("");
    else if (token[0] === TokenType.CloseParen) openFunctions.pop();
    else if (atRule === "namespace") continue;
    else if (isTokenURL(token)) urls.push(token[4].value);
    else if (isTokenString(token)) {
      const within = openFunctions.at(-1);
      if (within === undefined ? atRule === "import" : /^url$|image-set$/i.test(within)) urls.push(token[4].value);
    }
  }
  return urls;
}
