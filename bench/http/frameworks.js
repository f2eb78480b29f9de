// Apart from the stacks, so that reading the arguments loads none of them.

/** The frameworks that have every route of the benchmark. */
export const FULL_FRAMEWORKS = ["Express", "Koa", "Fastify"];

/** Hono and Nest have the guarded GET alone. */
export const FRAMEWORKS = [...FULL_FRAMEWORKS, "Hono", "Nest"];
