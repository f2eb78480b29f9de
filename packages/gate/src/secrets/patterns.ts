import type { SecretPattern } from "@claimgate/core";
import {
  PASSWORD_ARGUMENT,
  PASSWORD_ARGUMENT_HINT,
  PASSWORD_ASSIGNMENT,
} from "./password-assignment.ts";

/** A letter or digit, unless it ends an escape such as `\n`, `%3D` or a terminal's colour code. */
const WORD_END = /[A-Za-z0-9](?<!\\[nrt]|%[0-9A-Fa-f]{2}|\\u[0-9A-Fa-f]{4}|[[;]\d{1,3}m)/.source;

/**
 * A token that starts with a vendor's prefix, at the start of a word and not in the middle of a run
 * of base64. The boundary is tested after the prefix, which lets the engine skip ahead to that.
 */
function token({ source: prefix }: RegExp, { source: rest }: RegExp): RegExp {
  const base64 = /[_.-]/.test(prefix) ? "[\\w-]{40}" : "(?:[\\w-]{40}|[A-Za-z0-9+/]{40})";
  return new RegExp(`${prefix}(?<!${WORD_END}${prefix})(?=${rest})(?<!${base64}${prefix})`);
}

/**
 * Other prefixes than `AKIA` start words, so there the rest must be base32, and not read as a word
 * with a number after it. A real key's next character is I, J, Q to Z or a digit.
 */
const AWS_KEY_ID =
  /(?:(?<=AKIA)[A-Z0-9]{16}|(?![A-HK-P][A-Z]{11,15}\d{0,4}\b)[A-Z2-7]{16})(?![A-Za-z0-9])/;

// Each expression starts with plain text or a word boundary and repeats a bounded number of times,
// or up to a character that the repeat cannot match. That keeps the scan linear. Only as much of a
// secret is matched as tells it apart.
const VENDORS: readonly (readonly [id: string, name: string, expression: RegExp])[] = [
  ["claimgate_key", "claimgate API key", token(/cg[ki]_/, /[A-Za-z0-9]{32}/)],
  ["private_key", "Private key", /-----BEGIN [A-Z0-9 ]{0,24}PRIVATE KEY|PuTTY-User-Key-File-\d/],
  ["age_key", "age secret key", /AGE-SECRET-KEY-1[0-9A-Z]{58}/],
  ["jwt", "JSON Web Token", /\.eyJ(?<=[\w-]{12}\.eyJ)[\w-]{8,}\./],
  [
    "url_password",
    "Password in a URL",
    /:\/\/[^\s/:?#",|]{0,128}:(?!\d{1,5}[,;|'>)\]\\]|\$\{|\$[A-Z_]{2,64}@|\{\{|<|\*{3})[^\s/@?#"]{1,256}@(?!sha(?:256|384|512):)/,
  ],
  ["aws_access_key", "AWS access key", token(/A(?:KIA|SIA|BIA|CCA)/, AWS_KEY_ID)],
  ["azure_storage_key", "Azure storage key", /(?:Account|SharedAccess)Key=[A-Za-z0-9+/]{40}/],
  ["google_api_key", "Google API key", token(/AIza/, /[\w-]{35}(?![A-Za-z0-9])/)],
  ["google_oauth_token", "Google OAuth token", token(/ya29\./, /[\w.-]{30}/)],
  ["google_client_secret", "Google OAuth client secret", token(/GOCSPX-/, /[\w-]{28}/)],
  ["github_token", "GitHub token", token(/gh[pousr]_/, /[A-Za-z0-9]{36}/)],
  [
    "github_fine_grained_token",
    "GitHub fine-grained token",
    token(/github_pat_/, /[A-Za-z0-9]{22}/),
  ],
  ["gitlab_token", "GitLab token", token(/gl(?:pat|ptt|rt|dt|oas)-/, /[\w-]{20}/)],
  ["slack_token", "Slack token", token(/x(?:ox[abeoprs]|app)-/, /\d[A-Za-z0-9-]{10}/)],
  [
    "slack_webhook",
    "Slack webhook",
    /hooks\.slack\.com\/(?:services|workflows|triggers)\/[\w/]{24}/,
  ],
  [
    "discord_webhook",
    "Discord webhook",
    /discord(?:app)?\.com\/api\/webhooks\/\d{15,22}\/[\w-]{30}/,
  ],
  ["telegram_bot_token", "Telegram bot token", /:AA(?<=\d{8}:AA)[\w-]{32}/],
  ["stripe_key", "Stripe secret key", token(/[sr]k_(?:live|test)_/, /[A-Za-z0-9]{16}/)],
  ["stripe_webhook_secret", "Stripe webhook secret", token(/whsec_/, /[A-Za-z0-9+/]{24}/)],
  ["square_token", "Square token", token(/sq0(?:atp|csp)-/, /[\w-]{22}/)],
  ["shopify_token", "Shopify token", token(/shp(?:at|ca|pa|ss)_/, /[a-fA-F0-9]{32}/)],
  ["anthropic_key", "Anthropic API key", token(/sk-ant-/, /[\w-]{24}/)],
  [
    "openai_key",
    "OpenAI API key",
    token(/sk-/, /(?:proj|svcacct|admin)-[\w-]{20}|[A-Za-z0-9]{32}/),
  ],
  ["hugging_face_token", "Hugging Face token", token(/hf_/, /[A-Za-z0-9]{34}/)],
  ["groq_key", "Groq API key", token(/gsk_/, /[A-Za-z0-9]{48}/)],
  ["npm_token", "npm token", token(/npm_/, /[A-Za-z0-9]{36}/)],
  ["pypi_token", "PyPI token", token(/pypi-AgE/, /[\w-]{50}/)],
  ["rubygems_key", "RubyGems API key", token(/rubygems_/, /[a-f0-9]{48}/)],
  ["docker_token", "Docker Hub token", token(/dckr_[po]at_/, /[\w-]{27}/)],
  ["sendgrid_key", "SendGrid API key", token(/SG\./, /[\w-]{22}\.[\w-]{43}/)],
  ["twilio_key", "Twilio API key", token(/SK/, /(?<!\wSK)[a-f0-9]{32}(?!\w)/)],
  ["digitalocean_token", "DigitalOcean token", token(/do[opr]_v1_/, /[a-f0-9]{64}/)],
  ["databricks_token", "Databricks token", token(/dapi/, /[a-f0-9]{32}/)],
  ["vault_token", "HashiCorp Vault token", token(/hv[sbr]\./, /[\w-]{24}/)],
  ["doppler_token", "Doppler token", token(/dp\.(?:pt|st|sa|ct)\./, /[\w.-]{40}/)],
  ["linear_key", "Linear API key", token(/lin_api_/, /[A-Za-z0-9]{40}/)],
  ["postman_key", "Postman API key", token(/PMAK-/, /[a-f0-9]{24}-[a-f0-9]{34}/)],
  [
    "grafana_token",
    "Grafana token",
    token(/gl(?:sa|c)_/, /(?<=a_)[A-Za-z0-9]{32}_|(?<=c_)[A-Za-z0-9+/]{32}/),
  ],
  ["atlassian_token", "Atlassian API token", token(/ATATT3/, /[\w=-]{60}/)],
];

const ASSIGNMENTS: typeof VENDORS = [
  [
    "password_assignment",
    "Password assignment",
    new RegExp(`${PASSWORD_ASSIGNMENT.source}|${PASSWORD_ARGUMENT.source}`, "i"),
  ],
  [
    "aws_secret_key",
    "AWS secret key",
    /secret[_-]?access[_-]?key["']?\s{0,8}[=:]\s{0,8}["']?[a-z0-9+/]{40}/i,
  ],
];

/** The keys that only their field's name tells from any other base64. */
const FIELDS: readonly (readonly [id: string, name: RegExp])[] = [
  ["aws_secret_key", /(?:secret[_-]?access|aws[_-]?secret)[_-]?key$/i],
  ["azure_storage_key", /(?:account|shared[_-]?access)[_-]?key$/i],
];
const FIELD_VALUE = /^\s{0,8}[A-Za-z0-9+/]{40}/;

/** The kinds of secret that every scan looks for. */
export const SECRET_PATTERNS: readonly SecretPattern[] = [...VENDORS, ...ASSIGNMENTS].map(
  ([id, name, expression]) => ({
    id,
    name,
    expression,
  }),
);

const MIN_SECRET_LENGTH = 6;
/**
 * Most keys and many values. The shortest secret that is one word, an AWS key, has 20 characters.
 */
const SHORT_WORD = /^\w{0,19}$/;
const MAX_WORD_LENGTH = 128;
const joinPatterns = (patterns: typeof VENDORS, flags: string) =>
  new RegExp(patterns.map(([, , expression]) => expression.source).join("|"), flags);
const ANY_VENDOR = joinPatterns(VENDORS, "");
const ANY_ASSIGNMENT = joinPatterns(ASSIGNMENTS, "i");

/**
 * The kind of a well-known secret that a text holds. Clean text, which is nearly all, takes two
 * passes.
 */
export function findKnownSecret(text: string): SecretPattern | undefined {
  if (text.length < MIN_SECRET_LENGTH || SHORT_WORD.test(text)) {
    return undefined;
  }
  if (!(ANY_VENDOR.test(text) || ANY_ASSIGNMENT.test(text))) {
    return undefined;
  }
  return SECRET_PATTERNS.find(({ expression }) => expression.test(text));
}

/** The kind of a well-known secret that a text is by the name that it stands under. */
export function findSecretByKey(name: unknown, text: string): SecretPattern | undefined {
  if (typeof name !== "string" || text.length < 40 || !FIELD_VALUE.test(text)) {
    return undefined;
  }
  const id = FIELDS.find(([, expression]) => expression.test(name))?.[0];
  return SECRET_PATTERNS.find((pattern) => pattern.id === id);
}

/** The index of a password in a command line that is a list of words, and its kind. */
export function findPasswordArgument(
  words: readonly unknown[],
  program: unknown,
): { index: number; pattern: SecretPattern } | undefined {
  if (!words.some(isFlag) || !(hasHint(program) || words.some(hasHint))) {
    return undefined;
  }

  const line = `${toWord(program)} ${words.map(toWord).join(" ")}`;
  const match = PASSWORD_ARGUMENT.exec(line);
  const pattern = match && SECRET_PATTERNS.find(({ id }) => id === "password_assignment");
  if (!match || !pattern) {
    return undefined;
  }
  return { index: line.slice(0, match.index + match[0].length).split(" ").length - 2, pattern };
}

function isFlag(word: unknown): boolean {
  return typeof word === "string" && word.startsWith("-");
}

function hasHint(word: unknown): boolean {
  return typeof word === "string" && PASSWORD_ARGUMENT_HINT.test(word.slice(0, MAX_WORD_LENGTH));
}

/** Spaces are replaced, so that a sentence in a list is not read as several arguments. */
function toWord(item: unknown): string {
  if (typeof item !== "string") {
    return typeof item === "number" ? String(item) : "-";
  }
  const word = item.slice(0, MAX_WORD_LENGTH);
  return word.includes(" ") ? word.replaceAll(" ", "_") : word;
}
