import { parseArgs } from "node:util";

const FRAMEWORKS = ["express", "koa", "fastify"] as const;

export const USAGE = `Usage: npm start -- [options]

  --framework <name>  ${FRAMEWORKS.join(", ")} (default: express)
  --port <number>     default: PORT, or else 3000; with --once, any free port
  --host <address>    default: 127.0.0.1
  --once              exit after the tour, with status 1 if an answer was wrong
  --help              show this text

Set OIDC_ISSUER and OIDC_AUDIENCE to use your own provider instead of the local issuer.`;

/** Reads the command line, and throws for what it cannot use. */
export function readOptions() {
  const { values } = parseArgs({
    options: {
      framework: { type: "string", default: "express" },
      port: { type: "string" },
      host: { type: "string", default: "127.0.0.1" },
      once: { type: "boolean", default: false },
      help: { type: "boolean", default: false },
    },
  });
  const framework = FRAMEWORKS.find((name) => name === values.framework);
  if (framework === undefined) {
    throw new Error(
      `Unknown framework "${values.framework}". Choose one of ${FRAMEWORKS.join(", ")}.`,
    );
  }
  // Node takes an empty host to mean every interface.
  if (values.host === "") {
    throw new Error("The host is empty. Give an address, such as 127.0.0.1.");
  }
  const port = values.port ?? (process.env.PORT || (values.once ? "0" : "3000"));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`The port must be a number from 0 to 65535, not "${port}".`);
  }
  return { ...values, framework, port: Number(port) };
}

export type Options = ReturnType<typeof readOptions>;
