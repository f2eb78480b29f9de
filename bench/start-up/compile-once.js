// Compiles one policy in a new process, and prints the time that it took and the heap that it
// keeps.
import assert from "node:assert/strict";
import { compilePolicy } from "../../dist/core.js";
import { range } from "../support/timing.js";

const count = Number(process.argv[2]);
const capabilities = range(count, (index) => `data${index}:read`);
const roleOf = (index) => ({
  grants: range(8, (at) => capabilities[(index * 7 + at * 131) % count]),
  ...(index % 10 > 0 && { inherits: [`role${index - 1}`] }),
});
const text = JSON.stringify({
  version: 1,
  capabilities,
  roles: Object.fromEntries(range(count, (index) => [`role${index}`, roleOf(index)])),
});
const source = JSON.parse(text);

gc();
const [heapBefore, start] = [process.memoryUsage().heapUsed, performance.now()];
const policy = compilePolicy(source);
const ms = performance.now() - start;
gc();
const bytes = process.memoryUsage().heapUsed - heapBefore;

const caller = { subject: "u1", roles: ["role1"] };
assert.deepEqual(
  [policy.can(caller, "data0:read"), policy.can(caller, source.capabilities[1])],
  [true, false],
);
console.log(JSON.stringify({ ms, bytes }));
