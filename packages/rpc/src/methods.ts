import { ConfigError, isRecord, type Problem } from "@claimgate/core";
import {
  type Access,
  type Call,
  type CallPipeline,
  type CompiledRequirement,
  compileMethodRequirement,
} from "@claimgate/gate";
import { findGuardedHandler, type Handler } from "./requires.ts";

const MAX_DEPTH = 8;

/** A function that may be served under a name. */
export interface Method {
  /** Its own requirement, if `requires` gave it one. */
  readonly requirement: unknown;
  /**
   * False for a class's helper: one that neither a decorator nor an exact entry of the policy
   * names.
   */
  isExposed(): boolean;
  getRequirement(): CompiledRequirement<Call>;
  invoke(params: unknown, access: Access | undefined): unknown;
}

/**
 * Finds the methods of a tree of services. Throws a `ConfigError` with every one that cannot be
 * served safely.
 */
export function collectMethods(pipeline: CallPipeline, services: object): Map<string, Method> {
  const { runtime } = pipeline;
  const methods = new Map<string, Method>();
  const problems: Problem[] = [];

  function add(name: string, holder: object, given: Handler, isClassMember: boolean): void {
    const { requirement, handler = given } = findGuardedHandler(given) ?? {};
    const isDecorated = handler !== given;
    const reportProblem = (message: string, hint: string) =>
      problems.push({ path: [name], message, hint });
    if (methods.has(name)) {
      reportProblem("is defined twice", "Keep one.");
    }
    if (name.startsWith("rpc.")) {
      reportProblem('starts with "rpc.", which JSON-RPC reserves', "Rename the service.");
    }
    if (!isDecorated && !isClassMember && runtime.snapshot.findMethodRule(name) === undefined) {
      reportProblem(
        "has no requirement",
        "Wrap it in `requires`, or add it to the policy's `methods`.",
      );
    }
    try {
      if (isDecorated) {
        pipeline.compile(requirement);
      }
    } catch (error) {
      if (!(error instanceof ConfigError)) {
        throw error;
      }
      problems.push(
        ...error.problems.map((problem) => ({ ...problem, path: [name, ...problem.path] })),
      );
    }
    methods.set(name, {
      requirement,
      isExposed: () =>
        isDecorated || !isClassMember || runtime.snapshot.model.methods.exact.has(name),
      getRequirement: compileMethodRequirement(runtime, name, requirement),
      invoke: (params, access) => handler.call(holder, params, access),
    });
  }

  function addService(service: object, prefix: string, depth: number): void {
    const isClassMember = isInstance(service);
    for (const [key, value] of listMembers(service)) {
      const name = prefix + key;
      if (typeof value === "function") {
        add(name, service, value as Handler, isClassMember);
      } else if (isClassMember) {
        // An instance's fields are its state and its collaborators, not further services.
      } else if (isRecord(value) && depth < MAX_DEPTH && typeof value.then !== "function") {
        addService(value, `${name}.`, depth + 1);
      } else {
        problems.push({
          path: [name],
          message: `must be a function, or an object of them at most ${MAX_DEPTH} deep`,
        });
      }
    }
  }

  if (isRecord(services)) {
    addService(services, "", 1);
  } else {
    problems.push({
      path: [],
      message: "the services must be an object, such as { chat: new Chat() }",
    });
  }
  if (problems.length > 0) {
    throw new ConfigError("invalid_requirement", problems);
  }
  return methods;
}

/** `Object.prototype` is the end of the chain, in whichever realm an object was made. */
function isInstance(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/**
 * Data properties only, so that no getter runs. An override hides what it overrides, and its
 * decorator with it.
 */
function listMembers(service: object): Map<string, unknown> {
  const members = new Map<string, unknown>();
  for (let holder = service; ; holder = Object.getPrototypeOf(holder)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (!members.has(key) && (holder === service || key !== "constructor")) {
        members.set(key, value);
      }
    }
    if (!isInstance(holder)) {
      return members;
    }
  }
}
