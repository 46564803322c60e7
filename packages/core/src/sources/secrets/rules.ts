// Guesses that a file is a secret. A guess only ever leads to a warning, so each is narrow enough to be worth reading.
import type { SourceFile } from "../source.ts";
import { excerptOf } from "./excerpt.ts";

interface ContentRule {
  /** Ends the sentence "NAME looks like …". */
  kind: string;
  /** It sees only `excerptOf` the file. Its first group, if it has one, is the secret, which must not be a placeholder. */
  pattern: RegExp;
}

interface NameRule {
  kind: string;
  name: RegExp;
  /** Tells it from other files of such a name. The text is empty for a binary file. */
  confirms?(text: string, bytes: Buffer): boolean;
}

/** Libraries that parse keys have the first line alone, so the key's own characters must follow, in a file or a string. */
const PRIVATE_KEY: ContentRule = {
  kind: "a file with a private key",
  pattern:
    /PRIVATE KEY(?: BLOCK)?-----(?:\s|\\+[nr]|["'`+,]|(?:Proc-Type|DEK-Info|Version|Comment): [^\\\n]{0,200}(?=[\\\n])){1,80}(?:[A-Za-z0-9+/]{40}|[A-Za-z0-9+/=]{4,}(?:\r?\n|(?:\\r)?\\n)-----END)/g,
};

/** The same in the formats of PuTTY and age, and an RSA key as JSON. */
const OTHER_PRIVATE_KEY: ContentRule = {
  kind: "a file with a private key",
  pattern: /Private-Lines: \d+\r?\n[A-Za-z0-9+/]{24}|AGE-SECRET-KEY-1[A-Z0-9]{58}|"qi": ?"[\w-]{80}/g,
};

/** As Kubernetes keeps one. The last group of each first line's base64 depends on what follows it. */
const ENCODED_STARTS = ["", "RSA ", "EC ", "OPENSSH "].map((type) =>
  btoa(`-----BEGIN ${type}PRIVATE KEY-----`).slice(0, -4),
);
const ENCODED_PRIVATE_KEY: ContentRule = {
  kind: "a file with a private key",
  pattern: new RegExp(`(?:${ENCODED_STARTS.join("|")})[A-Za-z0-9+/]{60}`, "g"),
};

/** These services mark their tokens so that scanners can find them. Keys that are made for browsers are not listed. */
const MARKED_TOKEN: ContentRule = {
  kind: "a file with an access token",
  pattern:
    /\b(gh[pousr]_[A-Za-z0-9]{36}|github_pat_\w{80}|glpat-[\w-]{20}|npm_[A-Za-z0-9]{36}|xox[abpr]-\d{8,}-[\w-]{20}|[sr]k_live_[A-Za-z0-9]{24}|sk-(?:ant|proj|svcacct|admin)-[\w-]{60}|sk-\w{20}T3BlbkFJ\w{20}|hf_[A-Za-z0-9]{34}\b|SG\.[\w-]{22}\.[\w-]{43}|GOCSPX-[\w-]{28})/g,
};

/**
 * An access key's id is no secret, and is in every signed URL. The other half has no mark but its length, and its name or,
 * in the CSV file that AWS hands out, the id before it.
 */
const AWS_SECRET: ContentRule = {
  kind: "a file with an AWS secret key",
  pattern:
    /(?:(?:secret_?access|aws_?secret)_?key["']?\s{0,12}[=:]\s?["']?|\bAKIA[A-Z0-9]{16},)([A-Za-z0-9+/]{40})(?![A-Za-z0-9+/])/gi,
};

/** In a connection string. The two that are passed over are those of Azure's emulators, and are in its manual. */
const AZURE_KEY: ContentRule = {
  kind: "a file with an Azure access key",
  pattern: /\b(?:Account|SharedAccess)Key=(?!Eby8|C2y6)([A-Za-z0-9+/]{43,86}=)/g,
};

/** As npm and Yarn spell it. A reference to a variable, such as `${TOKEN}`, does not match. */
const REGISTRY_TOKEN: ContentRule = {
  kind: "a file with a registry's token",
  pattern: /(?::_authToken(?: ?= ?|" )|npmAuthToken: )["']?([\w+/=.-]{24,})/g,
};

/** Examples and local set-ups have a host with no dot, a loopback one or a reserved one. */
const DATABASE_PASSWORD: ContentRule = {
  kind: "a file with a database's password",
  pattern:
    /:\/\/(?<=\b(?:postgres(?:ql)?|mysql|mariadb|mongodb(?:\+srv)?|rediss?|amqps?):\/\/)[\w.-]{0,64}:((?!\$)[\w%!~*.+=$#&^-]{6,128})@(?!127\.|[\w.-]*\b(?:example|localhost)\b)[\w-]+\.\w/g,
};

const CONTENT_RULES = [
  PRIVATE_KEY,
  OTHER_PRIVATE_KEY,
  ENCODED_PRIVATE_KEY,
  MARKED_TOKEN,
  AWS_SECRET,
  AZURE_KEY,
  REGISTRY_TOKEN,
  DATABASE_PASSWORD,
];

const PLACEHOLDER = /example|x{6}|\*{3}|your|passw(?:or)?d|^secret$/i;
const BACKUP_ENDING = /(?:\.(?:bak|backup|old|orig)|~)$/i;
const SAMPLE_NAME = /(?:^|[._-])(?:example|sample|template|dist|defaults|schema)(?:[._-]|$)/i;
const PUBLIC_HALF = /BEGIN (?:[A-Z0-9 ]+ )?(?:PUBLIC KEY|CERTIFICATE|PARAMETERS)|^(?:ssh|ecdsa)-\S+ AAAA/;

const NAME_RULES: NameRule[] = [
  // Babylon.js has binary textures with this extension, and a file with no value in it is a form to fill in.
  {
    kind: "a file of environment variables",
    name: /\.env$|^\.secrets$|^\.env(?:rc$|[.-](?![cm]?[jt]s$))|(?:^|\.)env\.(?:local|dev(?:elopment)?|prod(?:uction)?|staging)$/i,
    confirms: (text) => /^(?:\xef\xbb\xbf)?(?:export )?\w+ ?= ?["']?[^\s"']/m.test(text),
  },
  // Keys that are raw bytes or hex have no header. Keynote's slides have the same extension, and are zip files.
  {
    kind: "a private key",
    name: /^id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|^(?!.*pub(?:lic|key|(?![a-z]))).*(?:\.key|(?:key|private)[^.]*\.(?:pem|der))$/i,
    confirms: (text, bytes) => !PUBLIC_HALF.test(text) && bytes.toString("latin1", 0, 2) !== "PK",
  },
  // These are encrypted, often with a password that lies beside them. A store of trusted certificates holds no key.
  { kind: "a store of keys or passwords", name: /^(?!.*trust).*\.(?:p12|pfx|jks|keystore|kdbx)$|^\.?htpasswd$/i },
  // Terraform writes every password that it has set into its state.
  { kind: "Terraform's state or variables", name: /\.tfstate(?:\.\d+)?$|\.tfvars(?:\.json)?$/i },
  // The names under which cloud consoles and frameworks save them.
  {
    kind: "a file of credentials",
    name: /^(?:service[-_]?account|client_secret).*\.json$|(?:^|\.)(?:secrets?|credentials)(?:\.(?:local|dev(?:elopment)?|prod(?:uction)?|staging))?\.(?:json|ya?ml|toml|ini)$/i,
  },
  // Passwords that were typed on a command line stay in it.
  { kind: "a shell's history", name: /^\.\w+_history$/ },
];

const SNIFFED = 512;
const LONGEST_CONFIRMED = 1 << 16;

/** Empty for a binary file. The patterns are ASCII, so only UTF-16, which PowerShell writes, needs decoding. */
function textBytesOf(bytes: Buffer): Buffer {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return Buffer.from(bytes.toString("utf16le", 2, LONGEST_CONFIRMED));
  return bytes.subarray(0, SNIFFED).includes(0) ? Buffer.alloc(0) : bytes;
}

function isIn(text: string, { pattern }: ContentRule): boolean {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    if (!PLACEHOLDER.test(match[1] ?? "")) return true;
  return false;
}

/** One DER sequence that fills the file, and starts with version 0 or 1. A certificate and a public key start otherwise. */
function isBinaryPrivateKey(bytes: Buffer): boolean {
  if (bytes[0] !== 0x30 || bytes.length < 32 || bytes[1] === 0x80 || bytes[1] > 0x82) return false;
  const lengthSize = Math.max(bytes[1] - 0x80, 0);
  const start = 2 + lengthSize;
  const length = lengthSize ? bytes.readUIntBE(2, lengthSize) : bytes[1];
  return start + length === bytes.length && /^02010[01](?:30|02|04)/.test(bytes.toString("hex", start, start + 4));
}

/** What kind of secret a file looks like, if any. */
export function guessSecret({ path, bytes: contents }: SourceFile): string | undefined {
  if (!contents.length) return;
  const bytes = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
  const text = textBytesOf(bytes);
  const name = path.slice(path.lastIndexOf("/") + 1).replace(BACKUP_ENDING, "");
  const byName = NAME_RULES.find(
    (rule) => rule.name.test(name) && (rule.confirms?.(text.toString("latin1", 0, LONGEST_CONFIRMED), bytes) ?? true),
  );
  if (byName && !SAMPLE_NAME.test(name)) return byName.kind;
  if (isBinaryPrivateKey(bytes)) return PRIVATE_KEY.kind;
  const excerpt = excerptOf(text);
  return excerpt ? CONTENT_RULES.find((rule) => isIn(excerpt, rule))?.kind : undefined;
}
