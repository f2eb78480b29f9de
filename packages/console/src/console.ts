import { ConfigError, parseOrThrow, strictObject } from "@claimgate/core";
import {
  CallPipeline,
  defineEndpoint,
  type Endpoint,
  type Gate,
  jsonResponse,
} from "@claimgate/gate";
import { type AdminOptions, parseAdminOptions } from "@claimgate/store";
import * as z from "zod";
import { answerApi, isApiName } from "./api/answer.ts";
import { renderPage } from "./page.ts";
import { createSignInFinder, type SignInOptions, signInSchema } from "./sign-in.ts";

/** The options of `createConsole`. */
export interface ConsoleOptions extends AdminOptions {
  /** Offers a sign-in through the gate's issuer. Without it, users paste a token or a key. */
  readonly signIn?: SignInOptions;
}

const optionsSchema = strictObject({
  permissions: z.unknown().optional(),
  signIn: signInSchema.optional(),
});

/**
 * Only the end of the path is read, so that the console needs no word of where it is mounted, or of
 * a proxy.
 */
const API_PATH = /\/api\/v1\/([^/]*)$/;

/**
 * The admin API and its web page. Mount it at any path, with everything below that path.
 *
 * @example
 * app.use("/console", guard.serve(createConsole(gate, { signIn: { clientId: "console" } })));
 */
export function createConsole(gate: Gate, options: ConsoleOptions = {}): Endpoint {
  const { signIn } = parseOrThrow(optionsSchema, options);
  const pipeline = new CallPipeline(gate);
  const { runtime } = pipeline;
  const permissions = parseAdminOptions(gate, { permissions: options.permissions });
  if (!Object.values(permissions).some((name) => runtime.snapshot.model.capabilities.has(name))) {
    const hint = `Declare "${permissions.viewPlatform}" and grant it to a role with \`workspaces: "*"\`, or name another as \`viewPlatform\`.`;
    throw new ConfigError("invalid_options", [
      {
        path: ["permissions"],
        message: "the policy declares none of them, so nobody could use the console",
        hint,
      },
    ]);
  }
  const findSignIn = createSignInFinder(runtime, signIn);

  return defineEndpoint(runtime, { requirement: "optional" }, async (call) => {
    const { url = "", method, headers } = call.raw;
    const name = API_PATH.exec(url.split("?", 1)[0] ?? "")?.[1];
    const isRead = method === "GET" || method === "HEAD";
    // The console itself may be mounted at a path such as /api/v1/console.
    const isPage =
      name === undefined || (isRead && !isApiName(name) && headers.accept?.includes("text/html"));
    if (!isPage) {
      return answerApi({ pipeline, permissions }, name, call);
    }
    return isRead
      ? renderPage(await findSignIn(), runtime.identify !== undefined)
      : jsonResponse(404, { error: "not_found", message: "The API is under api/v1/." });
  });
}
