import { ApolloDriver } from "@nestjs/apollo";
import { Args, GraphQLModule, Query, ResolveField, Resolver, Subscription } from "@nestjs/graphql";
import { EventPattern, MessagePattern } from "@nestjs/microservices";
import { WsAdapter } from "@nestjs/platform-ws";
import { SubscribeMessage, WebSocketGateway } from "@nestjs/websockets";
import { describe, expect, onTestFinished, test } from "vitest";
import { openGate, tokens } from "../../adapters/fixture.ts";
import { addMethod, createNestApp, decorate } from "../../support/drivers/nest.ts";
import { send } from "../../support/http-client.ts";
import { loadNest } from "../nest/suite.ts";

const nest = await loadNest(import.meta.url);
const { ClaimgateModule, CurrentAccess, Requires } = nest;

async function open({ imports = [], ...metadata }) {
  const gateModule = ClaimgateModule.forRoot({ gate: await openGate() });
  const app = await createNestApp(nest, "express", {
    imports: [gateModule, ...imports],
    ...metadata,
  });
  onTestFinished(() => app.close());
  await app.useWebSocketAdapter(new WsAdapter(app)).listen(0, "127.0.0.1");
  return app.getHttpServer().address().port;
}

describe("GraphQL", () => {
  const typeDefs = `
    type Document { workspace: String, draft: String }
    type Query { document(workspace: String): Document }
    type Subscription { changed: Document }`;
  const read = Requires({ capability: "documents:read", workspaceFrom: "body" });

  function createResolver(onQuery, onField = []) {
    const type = decorate(class Documents {}, Resolver("Document"));
    const find = (_workspace, access) => ({ workspace: access.workspace });
    addMethod(
      type,
      "document",
      find,
      [Query("document"), ...onQuery],
      [Args("workspace"), CurrentAccess()],
    );
    return addMethod(type, "draft", () => "text", [ResolveField("draft"), ...onField]);
  }

  async function serveResolver(resolver, options = {}) {
    const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, ...options })];
    const port = await open({ imports, providers: [resolver] });
    return async (query, caller) =>
      (await send(port, "POST", "/graphql", { token: tokens[caller], json: { query } })).json;
  }

  test("each field of a query is decided in the workspace of its own arguments", async () => {
    const ask = await serveResolver(createResolver([read]));
    const query = `{ a: document { workspace } b: document(workspace: "south") { workspace } }`;
    const [north, south] = [{ workspace: "north" }, { workspace: "south" }];
    expect(await ask(query, "member")).toEqual({ data: { a: north, b: south } });
    expect(await ask(query, "reader")).toMatchObject({
      data: { a: north, b: null },
      errors: [{ message: "access denied" }],
    });
    for (const caller of [undefined, "expired"]) {
      expect(await ask(query, caller)).toMatchObject({
        data: { a: null, b: null },
        errors: [{ message: "auth failure" }, { message: "auth failure" }],
      });
    }
  });

  test("a resolver without a requirement stops start-up", async () => {
    await expect(serveResolver(createResolver([]))).rejects.toThrow(
      "Documents.document: has no requirement",
    );
  });

  test("a field's requirement is checked, or stops start-up if Nest would skip it", async () => {
    const create = () => createResolver([read], [Requires("documents:write")]);
    await expect(serveResolver(create())).rejects.toThrow(
      /Documents\.draft.*fieldResolverEnhancers/,
    );
    const ask = await serveResolver(create(), { fieldResolverEnhancers: ["guards"] });
    expect((await ask("{ document { draft } }", "writer")).data.document.draft).toBe("text");
    expect(await ask("{ document { draft } }", "reader")).toMatchObject({
      data: { document: { draft: null } },
      errors: [{ message: "access denied" }],
    });
  });

  test("a field without a requirement follows its resolver, where guards run on fields", async () => {
    const ask = await serveResolver(createResolver([read]), { fieldResolverEnhancers: ["guards"] });
    expect(await ask("{ document { draft } }", "reader")).toEqual({
      data: { document: { draft: "text" } },
    });
  });

  test("a subscription stops start-up", async () => {
    const type = addMethod(createResolver([read]), "changed", () => {}, [
      Subscription("changed"),
      read,
    ]);
    await expect(serveResolver(type)).rejects.toThrow("Documents.changed: takes messages");
  });
});

describe.each([
  ["a message pattern", "controllers", nest.Controller(), MessagePattern("sum")],
  ["an event pattern", "controllers", nest.Controller(), EventPattern("made")],
  ["a gateway's handler", "providers", WebSocketGateway(), SubscribeMessage("sum")],
])("%s", (_, list, onClass, onMethod) => {
  const openWith = (...decorators) =>
    open({
      [list]: [
        addMethod(decorate(class Inbox {}, onClass), "take", () => 1, [onMethod, ...decorators]),
      ],
    });

  test('stops start-up unless it is marked "public"', async () => {
    await expect(openWith()).rejects.toThrow("Inbox.take: takes messages");
    await expect(openWith(Requires("documents:read"))).rejects.toThrow(
      "Inbox.take: takes messages",
    );
    await expect(openWith(Requires("public"))).resolves.toBeGreaterThan(0);
  });
});
