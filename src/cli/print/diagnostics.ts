import { addressOf } from "../../input/cells/address";
import { areaOfCell, blockOf } from "../../input/cells/grid";
import type { Diagnostic, Question, Remedy } from "../../input/diagnostics/diagnostic";
import type { InputError } from "../../input/errors";
import { figure } from "../../model/words";
import type { Outcome } from "../../solve/outcome";
import { flagsFor, shellWord } from "../choices";
import type { LoadedInput } from "../load";
import { printable } from "./lines";

/** As much of a diagnostic as the command shows. */
export type Shown = Pick<Diagnostic, "message"> & Partial<Pick<Diagnostic, "code" | "cell" | "remedies">>;

/** Those of reading, then those that only solving could show. */
export function warningsOf({ warnings, sources, tables }: LoadedInput, outcome: Outcome): Shown[] {
  const column = tables.flatMap(({ columns }) => columns).find(({ role }) => role === "priority")?.key ?? "";
  const solved = outcome.warnings.map(({ code, message, stop }): Shown => {
    const line = sources.stops[stop].lines.at(0);
    const choices = { columns: [{ column, role: "priority", unit: "smallest-first" }] } as const;
    const remedies = [{ kind: "choose", label: "Serve the smallest numbers first", choices }] as const;
    return { code, message, cell: line && blockOf(areaOfCell(line)), remedies };
  });
  return [...warnings, ...solved];
}

const ANSWERS: Record<Question, string> = {
  depot: "--depot NAME",
  depotAt: "--depot-at LATITUDE,LONGITUDE (or X,Y, or FILE)",
  columns: "--column ROLE=HEADING (tyagi inspect lists the columns)",
  distances: "--matrix RANGE",
  demands: "--demands RANGE or FILE",
  fleet: "--capacity AMOUNT or --fleet FILE",
  speed: "--speed PER_HOUR",
  addresses: "--addresses nominatim:URL or --addresses openrouteservice",
  roads: "--roads osrm:URL or --roads openrouteservice, with solve or tyagi distances",
};

function flagsOf(remedy: Remedy): string {
  if (remedy.kind === "ask") return ANSWERS[remedy.question];
  return remedy.kind === "depot" ? `--depot ${shellWord(remedy.name)}` : flagsFor(remedy.choices);
}

/** The message, and under it each way out with the flags that take it. */
export function linesOf({ message, remedies = [] }: Shown, label = ""): string[] {
  return [label + message, ...remedies.map((remedy) => `  ${remedy.label}: ${flagsOf(remedy)}`)].map(printable);
}

export function refusalLines({ faults, more }: InputError, label = ""): string[] {
  return [...faults.flatMap((fault) => linesOf(fault, label)), ...(more > 0 ? [`And ${figure(more)} more.`] : [])];
}

export function diagnosticJson({ code, message, cell, remedies = [] }: Shown): object {
  return { code, message, cell: cell ? addressOf(cell) : null, flags: remedies.map(flagsOf) };
}
