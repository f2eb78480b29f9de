import type { Problem } from "@claimgate/core";

/** A problem that is not yet tied to a file. */
export type FileProblem = Omit<Problem, "path" | "source">;

/** Takes a problem, and where in the text it stands. */
export type ReportProblem = (offset: number, problem: FileProblem) => void;
