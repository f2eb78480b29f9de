import { expect, it } from "vitest";
import { describeEngines } from "../store/fixture.ts";
import { openConsole } from "./fixture.ts";

const READ = /^(me|explain|problems|matrix\.cell|.*\.(list|get|summarize))$/;

describeEngines((engine) => {
  it("records every call of the console, and can hide the allowed reads alone", async () => {
    const { ask, get, root, admin } = await openConsole(engine);
    const { paths } = (await get("/console/api/v1/openapi.json", { token: root })).json;
    const names = Object.keys(paths).map((path) => path.slice(1));
    for (const name of names) {
      await ask("root", name);
    }
    const methodsOf = async (filter) =>
      (await admin.audit.list({ subject: "root", ...filter })).items
        .map(({ method }) => method)
        .reverse();
    const recorded = (some) => some.map((name) => `console.${name}`);
    const changes = names.filter((name) => !READ.test(name));
    expect(await methodsOf({})).toEqual(recorded(["openapi.json", ...names]));
    expect(await methodsOf({ hideConsoleReads: true })).toEqual(recorded(changes));
    const { buckets, reasons } = await admin.audit.summarize({
      subject: "root",
      hideConsoleReads: true,
    });
    expect(buckets.reduce((sum, { allowed }) => sum + allowed, 0)).toBe(changes.length);
    expect(reasons).toEqual([{ kind: "authenticated", outcome: "allow", count: changes.length }]);

    await ask("nina", "routes.list");
    await ask("nina", "members.assign", { subject: "bo", workspace: "north", role: "reader" });
    const { items } = (await ask("root", "audit.list", { subject: "nina", hideConsoleReads: true }))
      .json;
    expect(
      items.map(({ method, reason }) => `${method ?? reason.operation} ${reason.kind}`).sort(),
    ).toEqual([
      "console.members.assign authenticated",
      "console.routes.list missing_capability",
      "members.assign admin_change",
    ]);
  });

  it("hides no record that only resembles such a read", async () => {
    const { store, admin } = await engine.start();
    const question = { authenticated: true };
    const alike = [
      { method: "console.log", question },
      { question: { method: "console.me", ...question } },
      { department: '\0"method":"console.me","question":{', question },
    ];
    for (const fields of alike) {
      const time = new Date().toISOString();
      store.audit({
        id: crypto.randomUUID(),
        time,
        ...fields,
        outcome: "allow",
        reason: { kind: "authenticated" },
      });
    }
    expect((await admin.audit.list({ hideConsoleReads: true })).items).toHaveLength(alike.length);
  });
});
