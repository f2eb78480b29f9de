import type { Logger } from "@claimgate/identity";
import { sanitizeError } from "./secrets/sanitize-error.ts";

type Log = (fields: object, message: string) => void;

const ignore: Log = () => {};

const consoleLogger: Logger = {
  debug: ignore,
  info: ignore,
  warn: (fields, message) => console.warn("claimgate: %s", message, fields),
  error: (fields, message) => console.error("claimgate: %s", message, fields),
};

/**
 * The logger that the gate writes to. An `err` field is sanitized, and a failure of the app's own
 * logger never changes an answer.
 */
export function createSafeLogger(logger: Logger = consoleLogger): Logger {
  const at =
    (level: keyof Logger): Log =>
    (fields, message) => {
      try {
        logger[level](
          "err" in fields ? { ...fields, err: sanitizeError(fields.err) } : fields,
          message,
        );
      } catch {
        // There is nowhere left to report it.
      }
    };
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}
