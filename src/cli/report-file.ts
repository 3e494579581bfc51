import { InputError, refusal } from "../input/errors";
import type { Input } from "../input/input";
import { tripsOf } from "../model/plan";
import { complete } from "../model/steps";
import { buildReport, layOutHandouts, layOutTripTables } from "../report/report";
import type { Namer } from "../report/sheet/names";
import type { Sheet } from "../report/sheet/sheet";
import type { Outcome } from "../solve/outcome";
import type { Files } from "./files/files";
import { checkCopies, checkDestination, saveReport } from "./files/save";

/** What --drivers and --tables add to a report. */
export interface Extras {
  readonly handoutDate?: Date;
  readonly tableRequests: readonly { method: string; trip: number }[];
}

/** Refuses at once a report that could not be saved. Gives what writes it, once there is an outcome. */
export function prepareReport(
  path: string,
  input: Input,
  { paths, namer }: Files,
  { handoutDate, tableRequests }: Extras,
): (outcome: Outcome) => void {
  checkDestination(path, paths);
  checkCopies(input);
  return (outcome) => {
    const report = buildReport(input, outcome, namer);
    const extras = [
      ...(handoutDate ? [() => handoutsFor(handoutDate, input, outcome, namer)] : []),
      ...tableRequests.map((request) => () => [tablesFor(request, input, outcome, namer)]),
    ].map(sheetsOrRefusal);
    saveReport(path, [...report, ...extras.flatMap((extra) => (extra instanceof InputError ? [] : extra))], input);
    console.error(`Wrote ${path}`);
    for (const extra of extras) if (extra instanceof InputError) throw extra;
  };
}

/** A request that cannot be met is returned, not thrown, so that the rest of the report is still saved. */
function sheetsOrRefusal(layOut: () => Sheet[]): Sheet[] | InputError {
  try {
    return layOut();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** With nothing to drive there is nothing to hand out, and the exit status already says so. */
function handoutsFor(date: Date, input: Input, { best }: Outcome, namer: Namer): Sheet[] {
  return best && best.routes.length > 0 ? complete(layOutHandouts(input, best, namer, date)) : [];
}

function tablesFor(
  { method, trip }: { method: string; trip: number },
  input: Input,
  outcome: Outcome,
  namer: Namer,
): Sheet {
  const plan = outcome.plans.find((each) => each.method === method);
  if (plan && trip <= tripsOf(plan).length) return complete(layOutTripTables(input, outcome, plan, trip, namer));
  throw refusal(`--tables ${method}:${trip} is no trip of this run. Take its number from the Routes sheet.`);
}
