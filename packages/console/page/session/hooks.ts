import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import {
  type Item,
  type ListName,
  listItems,
  type Name,
  type Result,
  type Session,
} from "./api.ts";

const TYPING_PAUSE_MS = 250;

export const SessionContext = createContext<Session | undefined>(undefined);

/** The session of a view, which is shown only once there is one. */
export function useSession(): Session {
  return useContext(SessionContext) as Session;
}

/** An answer on its way. `data` stays while the next one loads. */
export interface Query<Data> {
  readonly data: Data | undefined;
  readonly error: string | undefined;
  readonly isLoading: boolean;
  /** Whether `data` answers an earlier input. */
  readonly isOutdated: boolean;
  reload(): void;
}

/** Calls an operation whenever its input changes. With no input it waits. */
export function useQuery<Of extends Name>(name: Of, input: object | undefined): Query<Result<Of>> {
  const { call } = useSession();
  return useLoader(name, input, (signal) => call(name, input ?? {}, signal));
}

/** Every item of a listing. */
export function useAllItems<Of extends ListName>(
  name: Of,
  filter: object | undefined,
): Query<Item<Of>[]> {
  const { call } = useSession();
  return useLoader(name, filter, (signal) => listItems(call, name, filter ?? {}, Infinity, signal));
}

function useLoader<Data>(
  name: Name,
  input: object | undefined,
  load: (signal: AbortSignal) => Promise<Data>,
): Query<Data> {
  const [reloads, setReloads] = useState(0);
  const [answer, setAnswer] = useState<{
    key?: string;
    input?: object;
    data?: Data;
    error?: string;
  }>({});
  const key = input && JSON.stringify([name, input, reloads]);
  useEffect(() => {
    if (input === undefined) {
      return undefined;
    }
    const controller = new AbortController();
    load(controller.signal)
      .then(
        (data) => ({ data }),
        (error: Error) => ({ error: error.message }),
      )
      .then((outcome) => controller.signal.aborted || setAnswer({ key, input, ...outcome }));
    return () => controller.abort();
  }, [key]);
  const isLoading = key !== undefined && answer.key !== key;
  return {
    data: input && answer.data,
    error: isLoading || !input ? undefined : answer.error,
    isLoading,
    isOutdated: JSON.stringify(answer.input) !== JSON.stringify(input),
    reload: () => setReloads((last) => last + 1),
  };
}

/** The way to the pages beside this one. */
export interface Pages {
  readonly number: number;
  /** While a page loads, the cursor at hand is that of another. */
  readonly isLoading?: boolean;
  readonly previous: (() => void) | undefined;
  readonly next: (() => void) | undefined;
}

/**
 * A listing, a page at a time. Another filter starts again at the first, and with none it waits.
 */
export function useListing<Of extends ListName>(
  name: Of,
  filter: object | undefined,
  limit = 50,
): Query<Result<Of>> & { pages: Pages } {
  const key = JSON.stringify(filter);
  const [trail, setTrail] = useState({ key, cursors: [] as string[] });
  if (trail.key !== key) {
    setTrail({ key, cursors: [] });
  }
  const cursors = trail.key === key ? trail.cursors : [];
  const query = useQuery(name, filter && { ...filter, limit, cursor: cursors.at(-1) });
  const nextCursor = (query.data as { nextCursor?: string } | undefined)?.nextCursor;
  const goTo = (next: string[]) => () => query.isLoading || setTrail({ key, cursors: next });
  const pages = {
    number: cursors.length + 1,
    isLoading: query.isLoading,
    previous: cursors.length > 0 ? goTo(cursors.slice(0, -1)) : undefined,
    next: nextCursor === undefined ? undefined : goTo([...cursors, nextCursor]),
  };
  return { ...query, pages };
}

/** A value, once the user has stopped changing it. */
export function useDebounced(value: string): string {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
