/**
 * The fields of a `FormData` input as a parsed body holds them, a repeated one as a list. Other
 * input is its own body.
 */
export function toBody(input: unknown): unknown {
  if (!isForm(input)) {
    return input;
  }
  const fields: Record<string, unknown> = Object.create(null);
  for (const [name, value] of input) {
    const earlier = fields[name];
    if (Array.isArray(earlier)) {
      earlier.push(value);
    } else {
      fields[name] = earlier === undefined ? value : [earlier, value];
    }
  }
  return fields;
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
