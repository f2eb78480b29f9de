import { collectFields } from "@claimgate/gate";

/**
 * The fields of a `FormData` input as a parsed body holds them, a repeated one as a list. Other
 * input is its own body.
 */
export function toBody(input: unknown): unknown {
  return isForm(input) ? collectFields(input) : input;
}

/** Gives a form the workspace that a guard wrote into its body. */
export function copyWorkspaceToForm(body: unknown, input: unknown): void {
  if (body === input || !isForm(input)) {
    return;
  }
  const filled = new Set<string>();
  for (const [name, value] of input) {
    if (value !== "") {
      filled.add(name);
    }
  }
  for (const [name, value] of Object.entries(body as object)) {
    if (typeof value === "string" && value !== "" && !filled.has(name)) {
      input.set(name, value);
    }
  }
}

/** By its tag, since an adapter may bring its own implementation of the Fetch API. */
function isForm(input: unknown): input is FormData {
  return (
    (input as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] ===
    "FormData"
  );
}
