import type { Problem } from "../model/problem";
import { splitOrders } from "../model/split/split";
import { detect } from "./detect/detect";
import { Search } from "./detect/search";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { Findings } from "./diagnostics/findings";
import { InputError } from "./errors";
import { listTable, type TableListing } from "./mapping/listing";
import { read, type Read } from "./read/read";
import type { Request } from "./request";
import type { Sources } from "./sources";
import { complete, type Steps } from "../model/steps";

export type { Request };

export interface Input {
  readonly problem: Problem;
  readonly sources: Sources;
  /** What was understood. */
  readonly notes: readonly string[];
  /** The plan may be wrong if one of these guesses is. */
  readonly warnings: readonly Diagnostic[];
}

/** All that came of reading, whether or not that gave a problem. Just one of `input` and `refusal` is set. */
export interface Inspection {
  readonly tables: readonly TableListing[];
  /** Of every level. */
  readonly diagnostics: readonly Diagnostic[];
  readonly input?: Input;
  readonly refusal?: InputError;
}

/** Turns the user's cells into a problem, or throws an InputError with everything that is wrong with them. */
export function readInput(request: Request): Input {
  const { input, refusal } = inspect(request);
  if (refusal) throw refusal;
  return input!;
}

export function inspect(request: Request): Inspection {
  return complete(inspecting(request));
}

export function* inspecting(request: Request): Steps<Inspection> {
  const findings = new Findings();
  const search = new Search(request, findings);
  const found = (): Inspection => ({ tables: search.tables.map(listTable), diagnostics: findings.all });
  try {
    const whole = yield* read(yield* detect(search), request, findings);
    const { problem, sources } =
      request.split && whole.problem.fleet.length > 0 ? yield* split(whole, findings) : whole;
    const notes = findings.at("note").map(({ message }) => message);
    return { ...found(), input: { problem, sources, notes, warnings: findings.at("warning") } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...found(), refusal: error };
  }
}

/** The loads of a split order are in no cell. */
function* split({ problem: whole, sources }: Read, findings: Findings): Steps<Read> {
  const { problem, origin } = yield* splitOrders(whole);
  findings.requirePlaces(problem.stops.length + problem.depots.length);
  const loads = new Map<number, (readonly number[])[]>();
  for (const { part, demand } of problem.stops)
    if (part && !loads.get(part.order)?.push(demand)) loads.set(part.order, [demand]);
  for (const [order, parts] of loads) findings.note("order-split", { name: whole.stops[order].name, loads: parts });
  const stops = origin.map((order, stop) =>
    problem.stops[stop].part
      ? { ...sources.stops[order], demand: [], pickup: [], skipCost: undefined }
      : sources.stops[order],
  );
  return { problem, sources: { ...sources, stops } };
}
