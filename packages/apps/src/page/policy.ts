// A page's Content Security Policy. The browser sees its files at blob: URLs, which `'self'` does not cover.

const GOVERNS_FILES =
  /^(?:default|script|style|img|font|media|connect|worker|child|frame|object|manifest)-src(?:-elem)?$/i;

/** The same policy, but that it allows blob: URLs. Undefined if it does already. */
export function allowBlobs(policy: string): string | undefined {
  const directives = policy.split(";").map((directive) => directive.trim().split(/\s+/));
  const strict = directives.filter(([name, ...sources]) => GOVERNS_FILES.test(name) && !sources.includes("blob:"));
  if (!strict.length) return undefined;
  const widened = directives.map((directive) =>
    strict.includes(directive) ? [...directive.filter((source) => source !== "'none'"), "blob:"] : directive,
  );
  return widened.map((directive) => directive.join(" ")).join("; ");
}

/** The launcher hands strings to what such a policy guards, which no added source can mend. */
export const requiresTrustedTypes = (policy: string): boolean => /require-trusted-types-for/i.test(policy);
