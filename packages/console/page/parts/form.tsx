import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Alert } from "./states.tsx";
import { describeProblem } from "./text.ts";

/** What a form holds. An empty field is `undefined`. */
export class FormValues {
  readonly #data: FormData;

  constructor(form: HTMLFormElement) {
    this.#data = new FormData(form);
  }

  text(name: string): string | undefined {
    return String(this.#data.get(name) ?? "").trim() || undefined;
  }

  number(name: string): number | undefined {
    return this.text(name) === undefined ? undefined : Number(this.text(name));
  }

  /** The end of a chosen day, in the user's own zone. */
  endOfDay(name: string): string | undefined {
    const day = this.text(name);
    return day && new Date(`${day}T23:59:59`).toISOString();
  }

  all(name: string): string[] {
    return this.#data.getAll(name).map((value) => String(value).trim());
  }

  list(name: string, separator = "\n"): string[] | undefined {
    return this.text(name)
      ?.split(separator)
      .map((item) => item.trim())
      .filter(Boolean);
  }

  object(name: string, label: string): Record<string, unknown> | undefined {
    const text = this.text(name);
    try {
      if (text === undefined || text.startsWith("{")) {
        return text && JSON.parse(text);
      }
    } catch {
      // The message below fits this too.
    }
    throw new Error(`${label} must be a JSON object.`);
  }
}

export interface FormProps {
  readonly action: string;
  readonly isDangerous?: boolean;
  readonly onSubmit: (entries: FormValues) => unknown;
  readonly onCancel?: () => void;
  readonly children?: ComponentChildren;
}

/** A form that shows why it failed, and keeps what was typed. */
export function Form({ action, isDangerous, onSubmit, onCancel, children }: FormProps) {
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  async function submit(event: Event & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    if (state.isBusy) {
      return;
    }
    setState({ isBusy: true });
    try {
      await onSubmit(new FormValues(event.currentTarget));
      setState({});
    } catch (error) {
      setState({ error: describeProblem((error as Error).message) });
    }
  }
  return (
    <form onSubmit={submit}>
      {children}
      <Alert>{state.error}</Alert>
      <div class="buttons">
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
        <button
          type="submit"
          class={isDangerous ? "danger" : "primary"}
          aria-disabled={state.isBusy}
        >
          {action}
        </button>
      </div>
    </form>
  );
}
