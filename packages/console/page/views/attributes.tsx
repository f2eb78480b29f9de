import { Field } from "../parts/field.tsx";
import { Form, type FormValues } from "../parts/form.tsx";
import { Rules } from "../parts/states.tsx";
import type { Result } from "../session/api.ts";

type Fields = Record<string, unknown>;

/** What a record does not hold. */
export interface Attributes {
  readonly resource: Fields;
  readonly claims: Fields;
}

/** Asks for what a recorded request's conditions read, since without it they would all fail. */
export function AttributesForm({
  trace: { needs, steps },
  known,
  onSubmit,
}: {
  trace: Result<"explain">;
  known: Fields;
  onSubmit: (attributes: Attributes) => void;
}) {
  const attributes = needs?.attributes.filter((path) => !Object.hasOwn(known, path)) ?? [];
  const claims = needs?.claims ?? [];
  const submit = (values: FormValues) =>
    onSubmit({
      resource: { ...known, ...readFields(values, "resource", attributes) },
      claims: readFields(values, "claims", claims),
    });
  return (
    <Form action="Replay" onSubmit={submit}>
      <h2>Enter the attributes first</h2>
      <p>
        This decision depends on a condition, and a record does not keep the values that it reads.
      </p>
      <Rules rules={steps.filter(({ allowed }) => !allowed).flatMap(({ rules }) => rules)} />
      {attributes.map((path) => (
        <Field key={path} label={`The resource's ${path}`} name={`resource.${path}`} />
      ))}
      {claims.map((path) => (
        <Field key={path} label={`The claim ${path}`} name={`claims.${path}`} />
      ))}
      <small class="muted">
        Type text, a number, true or false, or a list such as ["a", "b"]. Leave a missing value
        empty. The form beside this one takes a whole resource.
      </small>
    </Form>
  );
}

/** Builds an object from fields that are named by dotted paths. */
function readFields(values: FormValues, prefix: string, paths: readonly string[]): Fields {
  const root: Fields = Object.create(null);
  for (const path of paths) {
    const text = values.text(`${prefix}.${path}`);
    if (text === undefined) {
      continue;
    }
    const keys = path.split(".");
    let holder = root;
    for (const key of keys.slice(0, -1)) {
      const inner: Fields = Object.assign(Object.create(null), holder[key]);
      holder[key] = inner;
      holder = inner;
    }
    holder[keys.at(-1) ?? path] = parseValue(text);
  }
  return root;
}

function parseValue(text: string): unknown {
  try {
    const value = JSON.parse(text);
    // A long id would lose digits.
    return Number.isInteger(value) && !Number.isSafeInteger(value) ? text : value;
  } catch {
    return text;
  }
}
