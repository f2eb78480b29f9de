import { useId, useState } from "preact/hooks";

interface FieldProps {
  readonly label: string;
  readonly name?: string;
  readonly initial?: string | number;
  readonly hint?: string;
  readonly placeholder?: string;
  readonly type?: "search" | "password" | "number" | "date";
  readonly required?: boolean;
  readonly readOnly?: boolean;
  /** Makes it a box of so many lines. */
  readonly lines?: number;
  /** Makes it a choice: value, label, and whether it is disabled. */
  readonly choices?: readonly (readonly [value: string, label: string, isDisabled?: boolean])[];
  readonly suggestions?: readonly string[];
  readonly onChange?: (value: string) => void;
  readonly onBlur?: () => void;
}

/** A labelled control that keeps its own value. */
export function Field({
  label,
  initial = "",
  hint,
  type,
  lines,
  choices,
  suggestions,
  onChange,
  ...given
}: FieldProps) {
  const id = useId();
  const [value, setValue] = useState(String(initial));
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }) => {
    setValue(currentTarget.value);
    onChange?.(currentTarget.value);
  };
  const shared = { ...given, id, value, onInput, "aria-describedby": hint && `${id}-hint` };
  const typed = { ...shared, autocomplete: "off", spellcheck: false };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {choices ? (
        <select {...shared}>
          {choices.map(([key, text, isDisabled]) => (
            <option key={key} value={key} disabled={isDisabled}>
              {text}
            </option>
          ))}
        </select>
      ) : lines ? (
        <textarea {...typed} rows={lines} />
      ) : (
        <input {...typed} {...({ type, list: suggestions && `${id}-list` } as object)} />
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
      {hint && (
        <small id={`${id}-hint`} class="muted">
          {hint}
        </small>
      )}
    </div>
  );
}
