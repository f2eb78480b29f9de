import { useRef, useState } from "preact/hooks";
import { Dialog } from "./dialog.tsx";
import { Field } from "./field.tsx";

/**
 * Shows a new key or code once. `keep` takes it, and `reveal` shows it: call that only when the
 * form has closed, so that the focus can find its way back to the button.
 */
export function useSecret(label: string, hint: string) {
  const [secret, setSecret] = useState<string>();
  const kept = useRef<string>();
  return {
    keep(value: string) {
      kept.current = value;
    },
    reveal() {
      setSecret(kept.current);
      kept.current = undefined;
    },
    dialog: secret && (
      <SecretDialog {...{ label, hint, secret }} onClose={() => setSecret(undefined)} />
    ),
  };
}

function SecretDialog({
  label,
  hint,
  secret,
  onClose,
}: {
  label: string;
  hint: string;
  secret: string;
  onClose: () => void;
}) {
  const [copyLabel, setCopyLabel] = useState("Copy");
  const copy = async () => navigator.clipboard.writeText(secret);
  return (
    <Dialog title={`Copy the ${label.toLowerCase()} now`} onClose={onClose}>
      <div class="stack">
        <Field label={label} initial={secret} readOnly hint={hint} />
        <div class="buttons">
          <button
            type="button"
            onClick={() =>
              copy().then(
                () => setCopyLabel("Copied"),
                () => setCopyLabel("Copy it by hand"),
              )
            }
          >
            {copyLabel}
          </button>
          <button type="button" class="primary" onClick={onClose}>
            Done
          </button>
        </div>
      </div>
    </Dialog>
  );
}
