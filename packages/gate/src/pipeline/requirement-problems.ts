import { didYouMean, isName, type Problem } from "@claimgate/core";
import { WORKSPACE_SOURCES } from "../options.ts";
import { isWorkspaceField } from "../request/workspace-field.ts";
import type { WorkspaceSettings } from "../runtime.ts";

/** A method may also be called directly, with an `access` that could not hold the row. */
export const LOAD_IN_CALL: Problem = {
  path: ["load"],
  message: "is for routes only",
  hint: "In a method, load the row and call `access.assert({ capability, resource })`.",
};

/**
 * What is wrong with the keys of a requirement that are the guard's, and no part of the question.
 */
export function findOptionProblems(
  question: Record<string, unknown>,
  settings: WorkspaceSettings,
): Problem[] {
  const problems = [...findWorkspaceProblems(question, settings), ...findRowProblems(question)];
  if (![question.notTenant ?? []].flat().every(isName)) {
    problems.push({
      path: ["notTenant"],
      message: "must be the name of a route parameter, or a list of them",
    });
  }
  return problems;
}

function findRowProblems(question: Record<string, unknown>): Problem[] {
  const problems: Problem[] = [];
  // `load: undefined` is a misspelt import, and would leave the row unchecked.
  if ("load" in question && typeof question.load !== "function") {
    problems.push({ path: ["load"], message: "must be a function that finds the row" });
  }
  if (question.list !== undefined && question.list !== true) {
    problems.push({ path: ["list"], message: "must be true" });
  }
  const [first, second] = ["load", "list", "resource"].filter((key) => question[key] !== undefined);
  if (second !== undefined) {
    problems.push({
      path: [second],
      message: `cannot stand beside \`${first}\``,
      hint: "Remove one of them.",
    });
  }
  return problems;
}

function findWorkspaceProblems(
  question: Record<string, unknown>,
  settings: WorkspaceSettings,
): Problem[] {
  const { workspaceField: field, workspaceFrom: from } = question;
  const problems: Problem[] = [];
  if (field !== undefined && field !== false && !isWorkspaceField(field)) {
    problems.push({ path: ["workspaceField"], message: "must be the name of a field, or false" });
  }
  const path = ["workspaceFrom"];
  for (const source of from === undefined ? [] : [from].flat()) {
    if (!WORKSPACE_SOURCES.some((known) => known === source)) {
      const hint = typeof source === "string" ? didYouMean(source, WORKSPACE_SOURCES) : undefined;
      problems.push({
        path,
        message: 'must be "body", "query", "header" or a list of these',
        hint,
      });
    } else if (field === false) {
      problems.push({
        path,
        message: "cannot stand beside `workspaceField: false`",
        hint: "Remove one of them.",
      });
    } else if (source === "header" && settings.header === undefined) {
      problems.push({
        path,
        message: "the gate has no workspace header",
        hint: "Set the option `workspace.header`.",
      });
    }
  }
  return problems;
}
