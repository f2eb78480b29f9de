import { randomBytes } from "node:crypto";

/** The `EventStore` of either SDK. */
export interface EventStore {
  storeEvent(streamId: string, message: object): Promise<string>;
  getStreamIdForEventId?(eventId: string): Promise<string | undefined>;
  replayEventsAfter(
    lastEventId: string,
    options: { send(eventId: string, message: object): Promise<void> },
  ): Promise<string>;
}

/**
 * One session's view of a store that all sessions share. The SDKs replay the events after any id
 * that a client names, whichever session they belong to.
 */
export function isolateEventStore(store: EventStore): EventStore {
  const prefix = `${randomBytes(12).toString("hex")}-`;
  // The SDKs' example store splits its ids at "_", which their name for the GET stream holds.
  const toStoredId = (streamId: string) => prefix + streamId.replaceAll("_", "~");
  const toOwnId = (storedId: string | undefined) =>
    storedId?.startsWith(prefix) ? storedId.slice(prefix.length).replaceAll("~", "_") : undefined;

  return {
    storeEvent: (streamId, message) => store.storeEvent(toStoredId(streamId), message),
    getStreamIdForEventId:
      store.getStreamIdForEventId &&
      (async (eventId) => toOwnId(await store.getStreamIdForEventId?.(eventId))),
    async replayEventsAfter(lastEventId, { send }) {
      // A store tells whose stream it was only after it has sent the events.
      const held: [eventId: string, message: object][] = [];
      let deliver: typeof send = async (...event) => void held.push(event);
      const streamId = toOwnId(
        await store.replayEventsAfter(lastEventId, { send: (...event) => deliver(...event) }),
      );
      if (streamId === undefined) {
        deliver = async () => {};
        return "";
      }
      for (const event of held) {
        await send(...event);
      }
      deliver = send;
      return streamId;
    },
  };
}
