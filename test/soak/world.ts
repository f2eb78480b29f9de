// What is true at each moment of a soak. It knows nothing of how the gate decides.

/** The calls that one caller may make, on both instances together. */
export const RATE_LIMIT = 200;

export const policyWhere = ({ writersWrite }) => ({
  version: 1,
  capabilities: ["docs:read", "docs:write"],
  roles: {
    reader: { grants: ["docs:read"] },
    writer: { inherits: ["reader"], grants: writersWrite ? ["docs:write"] : [] },
  },
  scopes: { "api.write": { role: "writer" } },
  methods: { "docs.list": { capability: "docs:read", workspaceFrom: "body" } },
  governance: [{ type: "rateLimit", on: "request", limit: RATE_LIMIT, seconds: 86_400 }],
});

/** Something that is true or false, and for a while after each change may be seen as either. */
export class Fact {
  #spans;

  constructor(value: boolean) {
    this.#spans = [{ value, from: 0, until: Infinity }];
  }

  /**
   * The new value may hold from the start of `action`, and must hold from `graceMs` after its end.
   */
  async change(value: boolean, action: () => unknown, graceMs = 0) {
    const old = this.#spans.at(-1);
    this.#spans.push({ value, from: performance.now(), until: Infinity });
    await action();
    old.until = performance.now() + graceMs;
  }

  /**
   * Whether a request that was sent at `sentAt`, and has just been answered, could have met this
   * value.
   */
  couldBe(value: boolean, sentAt: number) {
    return this.#spans.some((span) => span.value === value && span.until >= sentAt);
  }
}

/** Numbers from a seed, by mulberry32. */
export function seeded(seed: number) {
  let state = seed;
  const fraction = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return {
    chance: (share) => fraction() < share,
    pick: (items) => items[Math.floor(fraction() * items.length)],
  };
}

/** Gives each tenant two callers with roles in their tokens, a stored member and an API key. */
export async function enrol(tenants: number, instances) {
  const callers = [];
  for (let index = 0; index < tenants; index++) {
    const [workspace, { perform }] = [`tenant-${index}`, instances[index % instances.length]];
    const add = (kind, fields) =>
      callers.push({
        kind,
        workspace,
        subject: `${kind}-${index}`,
        admitted: 0,
        inFlight: 0,
        ...fields,
      });
    // Some go on sending a cached token long after its signing key is withdrawn.
    add("reader", { claims: { roles: ["reader"], workspace }, neverRenews: index % 5 === 4 });
    add("writer", { claims: { roles: ["writer"], workspace } });
    add("member", { claims: {}, isMember: new Fact(true) });
    await perform("members.assign", { subject: `member-${index}`, workspace, role: "writer" });
    const { id, key } = await perform("keys.create", {
      name: "soak",
      workspace,
      scopes: ["api.write"],
    });
    // Every revocation then meets a cached key, and that cache is full before the heap is watched.
    await Promise.all(instances.map((instance) => instance.perform("own.authenticate", key)));
    add("key", { id, subject: `key:${id}`, credential: { text: key, isValid: new Fact(true) } });
  }
  return callers;
}
