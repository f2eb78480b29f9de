import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Form, type FormProps, type FormValues } from "./form.tsx";

/** A modal dialog. The browser keeps the focus inside it, and closes it on Escape. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const [element, opener] = [dialog.current, document.activeElement as HTMLElement | null];
    element?.showModal();
    element?.querySelector<HTMLElement>("input:not([readonly]), select, textarea")?.focus();
    return () => {
      element?.close();
      opener?.focus();
    };
  }, []);
  // The event comes late, and that of a dialog which is gone must not close the next.
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onClose={({ currentTarget }) => currentTarget.isConnected && onClose()}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

interface ActionProps extends Omit<FormProps, "onCancel"> {
  readonly label: string;
  readonly title: string;
  readonly isPrimary?: boolean;
  /** Shows a pencil in place of the label. */
  readonly isIcon?: boolean;
  /**
   * Called once the dialog closes after an attempt. A failed one too may mean that the listing is
   * out of date.
   */
  readonly onDone: () => void;
}

/** A button that opens a form in a dialog. */
export function Action({
  label,
  title,
  isPrimary,
  isIcon,
  onSubmit,
  onDone,
  ...form
}: ActionProps) {
  // The fields keep what they were opened with, so the edit must keep the version that they were
  // read from.
  const [opened, setOpened] = useState<Pick<ActionProps, "title" | "onSubmit">>();
  const [button, wasTried] = [useRef<HTMLButtonElement>(null), useRef(false)];
  useLayoutEffect(() => {
    const element = button.current;
    return () => {
      // The row is going, and would take the keyboard's place with it.
      if (document.activeElement === element) {
        element?.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
      }
    };
  }, []);
  function close() {
    setOpened(undefined);
    if (wasTried.current) {
      onDone();
    }
    wasTried.current = false;
  }
  async function submit(values: FormValues) {
    wasTried.current = true;
    await opened?.onSubmit(values);
    // The dialog may have been closed while the change was on its way.
    wasTried.current = true;
    close();
  }
  return (
    <>
      <button
        ref={button}
        type="button"
        class={isPrimary ? "primary" : `quiet ${isIcon ? "pencil" : ""}`}
        aria-label={isIcon ? label : undefined}
        title={title}
        onClick={() => setOpened({ title, onSubmit })}
      >
        {!isIcon && label}
      </button>
      {opened && (
        <Dialog title={opened.title} onClose={close}>
          <Form {...form} onSubmit={submit} onCancel={close} />
        </Dialog>
      )}
    </>
  );
}
