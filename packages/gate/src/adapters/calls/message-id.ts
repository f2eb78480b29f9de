import { isRecord } from "@claimgate/core";

/** A numeric id with a fraction or an exponent. Whole numbers are judged by their value. */
const DECIMAL_ID = /"id"\s*:\s*(-?\d+[.eE][\d.eE+-]*)/g;

/** Whether a JSON-RPC id can be sent back as the very value that came. */
export function isExactId(id: unknown): id is string | number | null {
  if (typeof id === "number") {
    return Math.abs(id) <= Number.MAX_SAFE_INTEGER;
  }
  return typeof id === "string" || id === null;
}

/**
 * Finds the ids of a message or a batch that `JSON.parse` has rounded, and makes them `NaN`, which
 * `isExactId` refuses. It needs the text that was parsed.
 */
export function markInexactIds(message: unknown, text: string | undefined): unknown {
  const calls = (Array.isArray(message) ? message : [message]).filter(
    (call): call is Record<string, unknown> => isRecord(call) && typeof call.id === "number",
  );
  if (text === undefined || calls.length === 0) {
    return message;
  }
  const rounded = new Set<unknown>();
  for (const [, literal = ""] of text.matchAll(DECIMAL_ID)) {
    if (getDigits(literal) !== getDigits(String(Number(literal)))) {
      rounded.add(Number(literal));
    }
  }
  for (const call of calls) {
    if (rounded.has(call.id)) {
      call.id = Number.NaN;
    }
  }
  return message;
}

/** A number's significant digits. */
function getDigits(literal: string): string {
  const [mantissa = ""] = literal.split(/e/i, 1);
  return /[1-9](?:\d*[1-9])?/.exec(mantissa.replace(".", ""))?.[0] ?? "";
}
