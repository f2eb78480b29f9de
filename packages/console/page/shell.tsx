import type { AuditRecord } from "@claimgate/gate";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Empty } from "./parts/states.tsx";
import type { Session } from "./session/api.ts";
import { useSession } from "./session/hooks.ts";
import { Decisions, FIRST_FILTERS } from "./views/decisions.tsx";
import { Entities } from "./views/entities.tsx";
import { Explain } from "./views/explain.tsx";
import { Join } from "./views/invitations.tsx";
import { Keys } from "./views/keys.tsx";
import { Matrix } from "./views/matrix.tsx";
import { Members } from "./views/members.tsx";
import { Personas } from "./views/personas.tsx";
import { Roles } from "./views/roles.tsx";
import { Routes } from "./views/routes.tsx";

type Entry = [id: string, label: string, isShown: boolean, view: ComponentChildren];

/**
 * The navigation, with the views that the caller may see. The server checks each call whatever is
 * shown.
 */
export function Shell({
  onJoin,
  onSignOut,
}: {
  onJoin: (session: Session) => void;
  onSignOut: () => void;
}) {
  const { me, may, maySomewhere } = useSession();
  const [hash, setHash] = useState(location.hash);
  const [record, setRecord] = useState<AuditRecord>();
  const [workspace, setWorkspace] = useState("");
  const [filters, setFilters] = useState(FIRST_FILTERS);
  const [joined, setJoined] = useState<string>();
  const main = useRef<HTMLElement>(null);
  // Before the links are painted, or a quick click on one would be missed.
  useLayoutEffect(() => {
    const follow = () => {
      setHash(location.hash);
      setJoined(undefined);
      if (location.hash !== "#explain") {
        setRecord(undefined);
      }
      main.current?.focus({ preventScroll: true });
      scrollTo(0, 0);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  const isPlatform = may("viewPlatform");
  const mayExplain = isPlatform || maySomewhere("viewMembers");
  const explain = (chosen: AuditRecord) => {
    setRecord(chosen);
    location.hash = "explain";
  };
  const join = (session: Session, name: string) => {
    setWorkspace(name);
    setJoined(name);
    onJoin(session);
  };
  const selection = { workspace, setWorkspace };
  const groups: Record<string, Entry[]> = {
    Understand: [
      [
        "matrix",
        "Matrix",
        isPlatform || maySomewhere("viewRoles"),
        <Matrix key="matrix" {...selection} />,
      ],
      ["explain", "Explain", mayExplain, <Explain key={record?.id} record={record} />],
      ["routes", "Routes", isPlatform, <Routes key="routes" />],
      [
        "decisions",
        "Decisions",
        me.hasStore && maySomewhere("viewAudit"),
        <Decisions
          key="decisions"
          filters={filters}
          setFilters={setFilters}
          onOpen={mayExplain ? explain : undefined}
        />,
      ],
    ],
    [me.hasStore ? "Manage" : "Read-only"]: [
      [
        "members",
        "Members",
        me.hasStore && maySomewhere("viewMembers"),
        <Members key="members" {...selection} />,
      ],
      [
        "roles",
        "Roles",
        me.hasStore && maySomewhere("viewRoles"),
        <Roles key="roles" {...selection} />,
      ],
      [
        "keys",
        "API keys",
        me.hasStore && maySomewhere("viewKeys"),
        <Keys key="keys" {...selection} />,
      ],
      ["personas", "Personas", isPlatform, <Personas key="personas" />],
      ["entities", "Entities", isPlatform, <Entities key="entities" />],
    ],
  };
  const shown = Object.entries(groups).map(([title, entries]) => ({
    title,
    entries: entries.filter(([, , isShown]) => isShown),
  }));
  const all = shown.flatMap(({ entries }) => entries);
  const [currentId, currentLabel, , view] = all.find(([id]) => `#${id}` === hash) ?? all[0] ?? [];
  useEffect(() => {
    document.title = [currentLabel, "claimgate console"].filter(Boolean).join(" · ");
  }, [currentLabel]);

  return (
    <div class="shell">
      <nav aria-label="Views">
        <p class="brand">claimgate</p>
        {shown.map(
          ({ title, entries }) =>
            entries.length > 0 && (
              <div key={title} class="group">
                <p class="muted">{title}</p>
                {entries.map(([id, label]) => (
                  <a key={id} href={`#${id}`} aria-current={id === currentId ? "page" : undefined}>
                    {label}
                  </a>
                ))}
              </div>
            ),
        )}
        <div class="account">
          <span title={me.subject}>{me.subject}</span>
          {me.hasStore && <Join onJoin={join} />}
          <button type="button" class="quiet" onClick={onSignOut}>
            Sign out
          </button>
        </div>
      </nav>
      <main key={me} ref={main} tabIndex={-1}>
        {joined && (
          <p class="verdict good" role="status">
            You have joined {joined}.
          </p>
        )}
        {view ?? (
          <>
            <h1>Welcome</h1>
            <Empty>
              You are signed in, but none of your roles opens a view here. Ask an administrator for
              access.
            </Empty>
          </>
        )}
      </main>
    </div>
  );
}
