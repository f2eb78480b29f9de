import {
  type Cell,
  capabilityCell,
  listRoleNames,
  methodCell,
  toolCell,
} from "@claimgate/analysis";
import type { Snapshot } from "@claimgate/core";
import { Option } from "commander";
import { defineCommand, type JsonFlag, names } from "../input/command.ts";
import { listGovernanceNotes, openPolicy, policyArgument } from "../input/policy.ts";
import { wrongUse } from "../output/failure.ts";
import { asCsv, asMarkdown, asText } from "../output/tables.ts";
import { print, printJson } from "../output/terminal.ts";

const FORMATS = { table: asText, markdown: asMarkdown, csv: asCsv };
const MAX_CELLS = 2_000_000;

type MatrixFlags = JsonFlag & { format: keyof typeof FORMATS; tools?: string[]; roles?: string[] };

interface Section {
  readonly kind: "capability" | "method" | "tool";
  readonly columns: readonly string[];
  readonly rows: readonly { name: string; cells: Pick<Cell, "access" | "needs">[] }[];
}

/** `claimgate matrix`. */
export const matrixCommand = () =>
  defineCommand(
    "matrix",
    "print roles against capabilities and methods, and personas against tools",
    "claimgate matrix policy.yaml --tools sql_query,shell --format markdown",
  )
    .addArgument(policyArgument())
    .option("--tools <names>", "the tools to hold the personas against", names)
    .option("--roles <names>", "only these roles", names)
    .addOption(
      new Option("--format <format>", "how to print it")
        .choices(Object.keys(FORMATS))
        .default("table"),
    )
    .action(matrix);

async function matrix(files: string[], flags: MatrixFlags): Promise<void> {
  const { snapshot } = await openPolicy(files);
  const sections = buildSections(snapshot, flags);
  const notes = listGovernanceNotes(snapshot);
  if (flags.json) {
    return printJson({ ok: true, sections, notes });
  }
  if (sections.length === 0) {
    process.stderr.write(
      "The policy has no capability and no method. For its personas, give --tools.\n",
    );
  }
  const formatCell = ({ access, needs }: Pick<Cell, "access" | "needs">) =>
    access === "if" ? `if ${needs.join(" and ")}` : access;
  const tables = sections.map(({ kind, columns, rows }) => [
    [kind, ...columns],
    ...rows.map(({ name, cells }) => [name, ...cells.map(formatCell)]),
  ]);
  print(
    tables.flatMap((table, index) => [...(index > 0 ? [""] : []), ...FORMATS[flags.format](table)]),
  );
  for (const note of notes) {
    // In CSV it would be read as a row.
    if (flags.format === "csv") {
      process.stderr.write(`${note}\n`);
    } else {
      print(["", note]);
    }
  }
}

function buildSections(snapshot: Snapshot, { tools = [], roles: chosen }: MatrixFlags): Section[] {
  const { capabilities, methods } = snapshot.model;
  const known = listRoleNames(snapshot);
  const unknown = chosen?.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw wrongUse(`the policy has no role ${JSON.stringify(unknown)}`);
  }
  const roles = chosen ?? known;
  if (roles.length * (capabilities.size + methods.rules.length) > MAX_CELLS) {
    throw wrongUse(
      `the matrix would have more than ${MAX_CELLS} cells; choose some roles with --roles`,
    );
  }
  const personas = snapshot.personas().map(({ name }) => name);
  const row = (
    name: string,
    columns: readonly string[],
    computeCell: (column: string) => Cell,
  ) => ({
    name,
    cells: columns.map(computeCell).map(({ access, needs }) => ({ access, needs })),
  });
  const sections: Section[] = [
    {
      kind: "capability",
      columns: roles,
      rows: [...capabilities.keys()].map((name) =>
        row(name, roles, (role) => capabilityCell(snapshot, role, name)),
      ),
    },
    {
      kind: "method",
      columns: roles,
      rows: methods.rules.map((rule) =>
        row(rule.key, roles, (role) => methodCell(snapshot, role, rule)),
      ),
    },
    {
      kind: "tool",
      columns: personas,
      rows: tools.map((name) =>
        row(name, personas, (persona) => toolCell(snapshot, persona, name)),
      ),
    },
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}
