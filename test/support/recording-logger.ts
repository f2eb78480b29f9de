import { inspect } from "node:util";

/** A logger of pino's shape that keeps what it is given. */
export function recordingLogger() {
  const entries = [];
  const at = (level) => (fields, message) => void entries.push({ level, fields, message });
  return { entries, debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

/** All that a value could show in a log, hidden properties and causes included. */
export function everythingIn(value: unknown): string {
  return inspect(value, {
    depth: null,
    showHidden: true,
    maxArrayLength: null,
    maxStringLength: null,
  });
}
