// The files and folders that tools keep for themselves, and that no package's code needs.

export interface ToolsOwn {
  /** The start of the key, up to the end of the tool's file or folder. */
  path: string;
  /** Ends the sentence "NAME looks like …". */
  kind: string;
}

const anywhere = (names: string[]): RegExp =>
  new RegExp(`(?:^|/)(?:${names.join("|").replaceAll(".", "\\.")})(?=/|$)`, "i");

/** They hold every version of every file, and the addresses of remotes, which may have a password in them. */
const VERSION_CONTROL = anywhere([".git", ".hg", ".svn", ".bzr", ".jj", ".sl", ".pijul", "_darcs"]);

/** Where a folder also has settings that projects share, only its file of credentials is named. */
const CREDENTIALS = anywhere([
  ".ssh",
  ".gnupg",
  ".aws",
  ".kube",
  ".azure/(?:accessTokens|msal_token_cache|service_principal_entries).json",
  ".config/(?:gcloud|gh|hub|rclone)",
  ".docker/config.json",
  ".dockercfg",
  ".npmrc",
  ".pypirc",
  ".(?:cargo|gem)/credentials(?:.toml)?",
  ".m2/settings.xml",
  "[._]netrc",
  ".git-credentials",
  ".pgpass",
  ".my(?:login)?.cnf",
  ".s3cfg",
  ".boto",
  ".vault-token",
  ".terraformrc",
  ".terraform.d",
  ".sentryclirc",
  ".dev.vars(?:.[\\w-]+)?(?<!.example|.sample|.template)",
]);

const RULES: [RegExp, string][] = [
  [VERSION_CONTROL, "version control's own data"],
  [CREDENTIALS, "a tool's credentials"],
];

/** Tells whether a key is, or lies in, one of these. */
export function toolsOwnOf(key: string): ToolsOwn | undefined {
  for (const [pattern, kind] of RULES) {
    const match = pattern.exec(key);
    if (match) return { path: key.slice(0, match.index + match[0].length), kind };
  }
}
