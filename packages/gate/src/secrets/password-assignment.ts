// Every repeat here is bounded, or ends before the next `=`, which keeps the scan linear.
const either = (...expressions: RegExp[]) =>
  `(?:${expressions.map(({ source }) => source).join("|")})`;

/** `PWD=/home/ana` is a shell's directory, unless it stands in a connection string or a query. */
const NAME = either(
  /passw(?:or)?d/,
  /pwd(?<=[;&?]pwd)/,
  /pwd(?<![a-z]pwd)(?!\s{0,8}=\s{0,8}["']?(?:[/~.`]|[a-z]:[\\/]))/,
);
const QUOTED = /\s{0,8}=\s{0,8}["']|=`/.source;
const END = /[.:!?]?(?![^\s"'`&;,)\]}])/.source;
const FIRST = /[^\s"'`&;,)]/.source;

/** `${X}`, `{{ x }}`, `<yours>`, `$1`, `$DB_PASSWORD`, `%s`, `***`, and the rest of `==`. */
const TEMPLATE = either(
  /[$%]?[{(<]/,
  /\$(?:\d{1,4}|[a-z_]{0,32}(?:password|pwd|secret))\b/,
  /%s\b/,
  /\*{3}/,
  /=/,
);
/** Nothing, a flag, or a bound parameter: `?`, `:name`, `@name`, `@p1`. */
const NO_VALUE = either(
  /(?:[01]|true|false|yes|no|on|off|null|nil|none|undefined|default)?/,
  /[:@?](?:[a-z_]*|(?:p|v|arg|param|password)?_?\d{1,3})/,
);
/** A variable or a column that is named for the password which it holds. */
const VARIABLE =
  /(?:[a-z_][\w.]{0,64}[_.])?(?:new|old|user|db|hashed)?(?:passw(?:or)?d|pwd)(?:_?hash)?/.source;
/** A call, a subscript, or a member of a well-known object. */
const EXPRESSION = either(
  /[a-z_][a-z_.]{0,64}(?:5|1|2|256|512)?[([]/,
  /(?:self|this|process\.env)\.[a-z_]/,
);

/** After a flag, as in `--password=$PW`, any name with a `$` is a shell's variable. */
const SHELL_VARIABLE = /\$(?<=--[a-z-]{6,48}=["']?\$)[a-z_]/.source;

/** A password that is written out after its name, as opposed to code that only handles one. */
export const PASSWORD_ASSIGNMENT = new RegExp(
  `${NAME}(?:${QUOTED}|=(?!${VARIABLE}${END}|${EXPRESSION}))(?!${TEMPLATE}|${SHELL_VARIABLE}|${NO_VALUE}${END})${FIRST}`,
  "i",
);

/** What follows a flag in a sentence or in a usage line, and is not its value. */
const PROSE =
  /(?:flags?|options?|arguments?|args?|param(?:eter)?s?|switch|prompt|an?|the|to|is|are|was|and|or|for|if|when|with|without|in|on|as|at|by|from|instead|must|can|should|will|has|does|requires|takes|sets)/
    .source;
const NOT_A_VALUE = `${TEMPLATE}|[-[|>\\\\]|\\$[a-z_]|\\.{3}|(?:${VARIABLE}|your\\w{0,16}|value|string|text)${END}`;
const VALUE = `(?!${PROSE}${END})["']?(?!${NOT_A_VALUE})${FIRST}`;

const PASSWORD_FLAG = either(
  /--(?<![\w-]--)(?!(?:no|ask|prompt|show|reset|change|skip)-)(?:[a-z]{1,16}-){0,2}pass(?:wo?r?d|phrase)/,
  /-password(?<=[\s"']-password)/,
);
/** Spaces, a continued line, or the comma of a list in code, as in `["--password", "x"]`. */
const BEFORE_VALUE = either(
  /[ \t]{1,8}(?:\\\r?\n[ \t]{0,32})?/,
  /["'](?<=[[,]\s{0,16}["'][a-z-]{8,48}["']),\s{0,16}(?=["'][^\s"']{1,128}["'])/,
);

/**
 * A flag that holds a password only after one of these programs. The search for it stops where the
 * program is named again, so no text is read twice.
 */
function after({ source: programs }: RegExp, { source: flag }: RegExp): string {
  const program = `\\b(?:${programs})(?:\\.exe)? `;
  return `${program}(?:(?!${program})[^\\n|;]){0,1024}?(?<= )${flag}`;
}

/** A password on a command line, as in `--password x`, `curl -u name:x` and `mysql -px`. */
export const PASSWORD_ARGUMENT = new RegExp(
  `(?:${[
    PASSWORD_FLAG + BEFORE_VALUE,
    `${after(/curl/, /-(?:[sfl]{0,3}u|-(?:proxy-)?user)/)}[ =]?["']?[^\\s:"']{1,128}:`,
    // Letter case is ignored, so the port in `-P3306` is told apart by its form.
    `${after(/mysql(?:dump|admin)?|mariadb/, /-p/)}(?!\\d{1,5}\\b)`,
    `${after(/sshpass(?= -p)|(?:docker|podman|az) login|mongo(?:sh|dump|restore)/, /-p/)} `,
    `${after(/redis-cli/, /-(?:a|-pass)/)} `,
  ].join("|")})${VALUE}`,
  "i",
);

/** Every match of `PASSWORD_ARGUMENT` holds one of these, which are far cheaper to look for. */
export const PASSWORD_ARGUMENT_HINT = /pass|curl|mysql|mariadb|login|mongo|redis-cli/i;
