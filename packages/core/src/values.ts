/** The longest name that a policy, a question or a request may hold. */
export const MAX_NAME_LENGTH = 256;

/** Whether a value is an object with named properties: not null and not a list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is text that is neither empty nor longer than a name may be. */
export function isName(value: unknown): value is string {
  return typeof value === "string" && value.length > 0 && value.length <= MAX_NAME_LENGTH;
}

/** An object's own property, so that `constructor` and `__proto__` are names like any other. */
export function ownProperty(holder: unknown, key: string): unknown {
  if (typeof holder !== "object" || holder === null || !Object.hasOwn(holder, key)) {
    return undefined;
  }
  return (holder as Record<string, unknown>)[key];
}

/**
 * An attribute of a resource: an own property, or a getter of its class or a proxy, as ORMs define
 * them. Inherited data and whatever `Object.prototype` holds are not attributes.
 */
export function readAttribute(holder: unknown, key: string): unknown {
  if (typeof holder !== "object" || holder === null) {
    return undefined;
  }
  const isAttribute = Object.hasOwn(holder, key) || !(key in holder) || hasGetter(holder, key);
  return isAttribute ? (holder as Record<string, unknown>)[key] : undefined;
}

function hasGetter(holder: object, key: string): boolean {
  const prototype: object | null = Object.getPrototypeOf(holder);
  if (prototype === null || prototype === Object.prototype || key === "__proto__") {
    return false;
  }
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  return descriptor === undefined ? hasGetter(prototype, key) : descriptor.get !== undefined;
}

/**
 * The workspace that a value names: its text, `undefined` if it names none, or `false` if it is
 * malformed.
 */
export function parseWorkspace(value: unknown): string | undefined | false {
  if (typeof value === "string") {
    return value.length === 0 ? undefined : value.length <= MAX_NAME_LENGTH && value;
  }
  if (value === undefined || value === null) {
    return undefined;
  }
  return (Number.isSafeInteger(value) || typeof value === "bigint") && String(value);
}

/**
 * Freezes plain data to its leaves. It keeps its own stack, so that depth cannot overflow the call
 * stack.
 */
export function deepFreeze<Value>(value: Value): Value {
  const seen = new Set<unknown>([value]);
  for (const item of seen) {
    if (typeof item !== "object" || item === null || ArrayBuffer.isView(item)) {
      continue;
    }
    for (const child of Object.values(Object.freeze(item))) {
      if (typeof child === "object") {
        seen.add(child);
      }
    }
  }
  return value;
}

/**
 * Follows a path that was cut at its dots, also through keys that hold dots. The longest key that
 * leads on wins.
 */
export function valueAtDottedPath(holder: unknown, segments: readonly string[]): unknown {
  if (segments.length === 0) {
    return holder;
  }
  if (!isRecord(holder)) {
    return undefined;
  }
  for (let length = segments.length; length > 0; length--) {
    const child = ownProperty(holder, segments.slice(0, length).join("."));
    const value =
      child === undefined ? undefined : valueAtDottedPath(child, segments.slice(length));
    if (value !== undefined) {
      return value;
    }
  }
  return undefined;
}

/**
 * The engine's one copy of a text, which it tells from a literal in the app's code by address and
 * not by its letters.
 */
export function intern(text: string): string {
  return Object.keys(Object.assign(Object.create(null), { [text]: true }))[0] ?? text;
}
