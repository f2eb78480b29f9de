/** A value for each of some objects, as in a `WeakMap`. */
export interface PrivateField<Value> {
  get(holder: object): Value | undefined;
  set(holder: object, value: Value | undefined): void;
}

/** A constructor that returns an object makes it `this`, to which a subclass adds its fields. */
class Holder {
  constructor(holder: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is the purpose of this class
    return holder;
  }
}

/**
 * Makes a private field that can be added to any object. Like an entry of a `WeakMap`, it is not
 * copied, inherited or printed with its holder. Unlike one, it dies young with a request: V8 keeps
 * the values of a `WeakMap`, and all that they refer to, until a full collection.
 */
export function createPrivateField<Value>(): PrivateField<Value> {
  return class Field extends Holder {
    #value: Value | undefined;

    static get(holder: object): Value | undefined {
      return #value in holder ? holder.#value : undefined;
    }

    static set(holder: object, value: Value | undefined): void {
      (#value in holder ? holder : new Field(holder)).#value = value;
    }
  };
}
