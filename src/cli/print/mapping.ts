import { addressOf } from "../../input/cells/address";
import type { Level } from "../../input/diagnostics/diagnostic";
import type { Input, Inspection } from "../../input/input";
import type { TableListing } from "../../input/mapping/listing";
import { TABLE_TITLES } from "../../input/mapping/roles";
import { totalDemand } from "../../model/problem";
import { counted, listed, quantities } from "../../model/words";
import { shellWord, spelt } from "../choices";
import { diagnosticJson, linesOf, refusalLines } from "./diagnostics";
import { aligned, paragraphs } from "./lines";

/** What `tyagi inspect` prints: each table with its columns, then what they come to, then the diagnostics. */
export function inspectionText({ tables, diagnostics, input, refusal }: Inspection): string {
  const ofLevel = (level: Level, label: string): string[] =>
    diagnostics.filter((each) => each.level === level).flatMap((each) => linesOf(each, label));
  return paragraphs([
    ...tables.map(tableLines),
    input ? [summaryOf(input)] : [],
    refusal ? refusalLines(refusal, "Error: ") : [],
    ofLevel("warning", "Warning: "),
    ofLevel("note", "Note: "),
  ]);
}

function tableLines({ kind, where, others, columns }: TableListing): string[] {
  const rows = columns.map(({ letter, heading, role, unit, basis, samples }) => [
    letter,
    shortened(heading, 30),
    role === "ignore" ? "not used" : spelt(role) + (unit ? `:${unit}` : ""),
    basis === "recognised" || (role === "ignore" && basis === "guessed") ? "" : basis,
    samples.map((sample) => shortened(sample, 18)).join(" | "),
  ]);
  const instead = others.map((source) => `--sheet ${shellWord(`${kind}=${source}`)}`);
  return [
    `${TABLE_TITLES[kind]}: ${where}`,
    ...aligned(rows).map((line) => `  ${line}`),
    ...(instead.length > 0 ? [`  Or instead: ${instead.join(", ")}`] : []),
  ];
}

function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

function summaryOf({ problem }: Input): string {
  const { stops, depots, fleet } = problem;
  const trucks = fleet.length > 0 ? `, ${counted(fleet.length, "vehicle type")}` : "";
  return `${counted(stops.length, "stop")} from ${listed(depots.map(({ name }) => name))}, total demand ${quantities(totalDemand(problem))}${trucks}.`;
}

export function inspectionJson({ tables, diagnostics }: Inspection): object {
  return {
    tables: tables.map(({ kind, block, source, others, columns }) => ({
      table: kind,
      range: addressOf(block),
      sheet: source,
      otherSheets: others,
      columns: columns.map(({ letter, heading, role, unit, basis }) => ({
        letter,
        heading,
        role: spelt(role),
        unit,
        basis,
      })),
    })),
    diagnostics: diagnostics.map((diagnostic) => ({ level: diagnostic.level, ...diagnosticJson(diagnostic) })),
  };
}
