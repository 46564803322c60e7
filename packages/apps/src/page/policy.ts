// A page's Content Security Policy. The browser sees its files at blob: or data: URLs, or inline, and `'self'` covers none.

const GOVERNS_FILES =
  /^(?:default|script|style|img|font|media|connect|worker|child|frame|object|manifest)-src(?:-elem)?$/i;

const directivesOf = (policy: string): string[][] =>
  policy.split(";").map((directive) => directive.trim().split(/\s+/));

/** The same policy, but that it allows blob: URLs. Undefined if it does already. */
export function allowBlobs(policy: string): string | undefined {
  const directives = directivesOf(policy);
  const strict = directives.filter(([name, ...sources]) => GOVERNS_FILES.test(name) && !sources.includes("blob:"));
  if (!strict.length) return undefined;
  const widened = directives.map((directive) =>
    strict.includes(directive) ? [...directive.filter((source) => source !== "'none'"), "blob:"] : directive,
  );
  return widened.map((directive) => directive.join(" ")).join("; ");
}

/** Whether it lets a page with `scheme: "data"` run. To allow inline scripts is for the policy's author to decide. */
export function allowsInline(policy: string): boolean {
  const directives = new Map(directivesOf(policy.toLowerCase()).map(([name, ...sources]) => [name, sources]));
  const sourcesOf = (kind: string): string[] | undefined =>
    directives.get(`${kind}-src-elem`) ?? directives.get(`${kind}-src`) ?? directives.get("default-src");
  const takesInline = (sources?: string[]): boolean =>
    !sources || (sources.includes("'unsafe-inline'") && !sources.some((source) => /^'(?:nonce|sha\d+)-/.test(source)));
  const takesImages = sourcesOf("img")?.includes("data:") ?? true;
  return takesImages && ["script", "style"].map(sourcesOf).every(takesInline) && !requiresTrustedTypes(policy);
}

/** The launcher hands strings to what such a policy guards, which no added source can mend. */
export const requiresTrustedTypes = (policy: string): boolean => /require-trusted-types-for/i.test(policy);
