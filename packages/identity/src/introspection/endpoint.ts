import { setMaxListeners } from "node:events";
import { withAbortableDeadline } from "../async.ts";
import { describeFailure, fetchJsonObject } from "../keys/fetch-json.ts";
import { discover, readEndpoint } from "../keys/remote-keys.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";

type IntrospectionSettings = NonNullable<IssuerSettings["introspection"]>;

/** One issuer's introspection endpoint. What it throws quotes neither a token nor the secret. */
export class IntrospectionEndpoint {
  readonly #settings: IssuerSettings;
  readonly #closed: AbortSignal;
  readonly #authorization: string;
  #address: Promise<string> | undefined;

  constructor(
    settings: IssuerSettings,
    { clientId, clientSecret, url }: IntrospectionSettings,
    closed: AbortSignal,
  ) {
    // RFC 6749, 2.3.1: both are form-encoded first.
    const pair = `${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`;
    this.#settings = settings;
    this.#closed = closed;
    this.#authorization = `Basic ${btoa(pair)}`;
    this.#address = url === undefined ? undefined : Promise.resolve(url);
    // Each question in flight listens to it.
    setMaxListeners(0, closed);
  }

  /** The configured address, or else the discovered one. */
  findAddress(): Promise<string> {
    this.#address ??= this.#discover().catch((error) => {
      this.#address = undefined;
      throw error;
    });
    return this.#address;
  }

  /** The issuer's answer about a token. It rejects at `deadline`, in milliseconds since 1970. */
  async ask(token: string, deadline: number): Promise<Claims> {
    if (Date.now() >= deadline) {
      throw new Error("earlier questions were not answered in time");
    }
    const request = {
      method: "POST",
      headers: {
        authorization: this.#authorization,
        "content-type": "application/x-www-form-urlencoded",
      },
      body: new URLSearchParams({ token, token_type_hint: "access_token" }).toString(),
    };
    const send = async (signal: AbortSignal) =>
      fetchJsonObject(this.#settings, await this.findAddress(), { ...request, signal });
    try {
      return await withAbortableDeadline(send, deadline - Date.now(), this.#closed);
    } catch (error) {
      // The app's own `fetch` may quote the request in its error.
      const problem = describeFailure(error);
      const secrets = [token, encodeURIComponent(token), this.#authorization];
      throw new Error(
        secrets.some((secret) => problem.includes(secret)) ? "the request failed" : problem,
      );
    }
  }

  async #discover(): Promise<string> {
    const settings = this.#settings;
    const document = await withAbortableDeadline(
      (signal) => discover(settings, signal),
      settings.keys.timeoutMs,
      this.#closed,
    );
    if (document.introspection_endpoint === undefined) {
      throw new Error(
        "the discovery document has no introspection_endpoint; set `introspection.url`",
      );
    }
    return readEndpoint(settings, document, "introspection_endpoint");
  }
}
