/** By class. */
const ofClasses = new WeakMap<object, unknown[]>();
/** By prototype and name, since other decorators may replace a method's function. */
const ofMethods = new WeakMap<object, Map<string | symbol, unknown[]>>();

/** Notes a `@Requires`. Decorators run from the bottom up, so each goes before the earlier ones. */
export function addRequirement(requirement: unknown, target: object, name?: string | symbol): void {
  if (name === undefined) {
    ofClasses.set(target, [requirement, ...(ofClasses.get(target) ?? [])]);
    return;
  }
  const methods = ofMethods.get(target) ?? new Map<string | symbol, unknown[]>();
  ofMethods.set(target, methods.set(name, [requirement, ...(methods.get(name) ?? [])]));
}

/** The prototype that has a method as its own. */
export function findOwner(prototype: object, name: string): object {
  return Object.hasOwn(prototype, name)
    ? prototype
    : findOwner(Object.getPrototypeOf(prototype), name);
}

/** The requirements on a class, after those on the classes that it extends. */
export function listClassRequirements(type: object | null): unknown[] {
  return type === null
    ? []
    : [...listClassRequirements(Object.getPrototypeOf(type)), ...(ofClasses.get(type) ?? [])];
}

/** The requirements on a method itself. */
export function listMethodRequirements(prototype: object, name: string): unknown[] {
  return ofMethods.get(findOwner(prototype, name))?.get(name) ?? [];
}

/** What the nearest overridden method demands. An override is never opened by inheritance. */
function listOverriddenRequirements(prototype: object | null, name: string): unknown[] {
  if (prototype === null) {
    return [];
  }
  const declared = ofMethods.get(prototype)?.get(name);
  return (
    declared?.filter((each) => !isOpen(each)) ??
    listOverriddenRequirements(Object.getPrototypeOf(prototype), name)
  );
}

function isOpen(requirement: unknown): boolean {
  return requirement === "public" || requirement === "optional";
}

/**
 * All that a handler demands: its class's requirements, then its own. Only `"public"` or
 * `"optional"` on the method exempts it from the class's.
 */
export function listRequirements(prototype: object, name: string): unknown[] {
  const own = listMethodRequirements(prototype, name);
  if (own.length > 0 && own.every(isOpen)) {
    return own;
  }
  const ofMethod = own.length > 0 ? own : listOverriddenRequirements(prototype, name);
  return [...listClassRequirements(prototype.constructor), ...ofMethod];
}
