import type { AuditRecord } from "@claimgate/gate";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Pages, Query } from "../session/hooks.ts";

/** Something that went wrong, which a screen reader says at once. */
export function Alert({ children }: { children: ComponentChildren }) {
  return children ? (
    <p class="alert" role="alert">
      {children}
    </p>
  ) : null;
}

/** What stands where there is nothing to show. */
export function Empty({ children }: { children: ComponentChildren }) {
  return <p class="empty">{children}</p>;
}

/** A query's result, or that it is loading, or its error. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Query<Data>;
  children: (data: Data) => ComponentChildren;
}) {
  const { data, error, isLoading, reload } = query;
  if (error !== undefined) {
    return (
      <div class="alert" role="alert">
        <span>{error}</span>
        <button type="button" onClick={reload}>
          Try again
        </button>
      </div>
    );
  }
  if (data === undefined) {
    return (
      <p class="empty" role="status">
        Loading…
      </p>
    );
  }
  return <div aria-busy={isLoading}>{children(data)}</div>;
}

/** The buttons that turn pages, if there are several. */
export function Pager({
  pages: { number, isLoading, previous, next },
  label = `Page ${number}`,
  name = "page",
}: {
  pages: Pages;
  label?: string;
  name?: string;
}) {
  if (previous === undefined && next === undefined) {
    return null;
  }
  // A button that is disabled would drop the keyboard's focus.
  return (
    <div class="pager">
      <span>{label}</span>
      <button
        type="button"
        aria-label={`Previous ${name}`}
        aria-disabled={isLoading || !previous}
        onClick={previous}
      >
        ‹
      </button>
      <button
        type="button"
        aria-label={`Next ${name}`}
        aria-disabled={isLoading || !next}
        onClick={next}
      >
        ›
      </button>
    </div>
  );
}

/** A word with a colour. The word carries the meaning. */
export function Badge({
  tone,
  children,
}: {
  tone?: "good" | "bad" | "mixed" | "accent";
  children: ComponentChildren;
}) {
  return <span class={`badge ${tone ?? ""}`}>{children}</span>;
}

/** An allow or a deny. */
export function Outcome({ allowed }: { allowed: boolean }) {
  return <Badge tone={allowed ? "good" : "bad"}>{allowed ? "allow" : "deny"}</Badge>;
}

/** The outcome of a request, or of an admin operation. */
export function RecordOutcome({ record: { outcome, reason } }: { record: AuditRecord }) {
  if (!("operation" in reason)) {
    return <Outcome allowed={outcome === "allow"} />;
  }
  return outcome === "allow" ? <Badge tone="good">done</Badge> : <Badge tone="bad">refused</Badge>;
}

/** Where a definition comes from. */
export function Source({ source }: { source: string }) {
  return (
    <Badge tone={source === "file" ? undefined : "accent"}>
      {source === "both" ? "file + database" : source}
    </Badge>
  );
}

/** A list of names, of which a long one shows its start until asked. */
export function Names({ names = [], most = 12 }: { names?: readonly string[]; most?: number }) {
  const [isWhole, setWhole] = useState(false);
  if (names.length === 0) {
    return <span class="muted">none</span>;
  }
  return (
    <span class="names">
      {(isWhole ? names : names.slice(0, most)).map((name) => (
        <code key={name}>{name}</code>
      ))}
      {names.length > most && (
        <button
          type="button"
          class="quiet"
          aria-expanded={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? "fewer" : `and ${names.length - most} more`}
        </button>
      )}
    </span>
  );
}

/** The rules behind a verdict, each under its place in the policy. */
export function Rules({ rules }: { rules: readonly { path: string; text: string }[] }) {
  return rules.map(({ path, text }) => (
    <div class="rule" key={path}>
      <span class="muted">{path}</span>
      <code>{text}</code>
    </div>
  ));
}

/** A view's title, its purpose and its actions. */
export function Heading({
  title,
  about,
  children,
}: {
  title: string;
  about: string;
  children?: ComponentChildren;
}) {
  return (
    <header class="heading">
      <div>
        <h1>{title}</h1>
        <p class="muted">{about}</p>
      </div>
      {children}
    </header>
  );
}
