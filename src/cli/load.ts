import { quoted, refusal } from "../input/errors";
import { parseCapacity, parseTruckList, typedFleet, type FleetInput } from "../input/fleet";
import type { Grid } from "../input/cells/grid";
import type { Diagnostic, Level } from "../input/diagnostics/diagnostic";
import type { SheetKind } from "../input/headings/roles";
import { parseRules } from "../input/options";
import type { Input, Inspection, Request } from "../input/input";
import { complete } from "../model/steps";
import { plainVehicleType } from "../model/fleet";
import { listed } from "../model/words";
import { inspectingWithRoads } from "../roads/inspect";
import { choicesOf } from "./choices";
import type { Files } from "./files/files";
import type { InputFlags } from "./input-options";

export interface LoadedInput extends Input {
  readonly tables: Inspection["tables"];
}

/** Reads the problem that a command line describes. */
export function loadInput(files: Files, request: Request): LoadedInput {
  const { input, refusal: refused, tables } = inspectFiles(files, request);
  if (!input) throw refused!;
  if (input.problem.fleet.length === 0)
    throw refusal("Say what a truck holds: add --capacity 6000 for any number of like trucks, or --fleet 6200x2,6000.");
  const ofFiles = (wanted: Level): Diagnostic[] => files.diagnostics.filter(({ level }) => level === wanted);
  return {
    ...input,
    tables,
    notes: [...ofFiles("note").map(({ message }) => message), ...input.notes],
    warnings: [...ofFiles("warning"), ...input.warnings],
  };
}

/** All that comes of reading. A saved choice of sheet may lapse, but one that was just typed must be met. */
export function inspectFiles(files: Files, request: Request): Inspection {
  const inspection = complete(inspectingWithRoads(request));
  const { tables, diagnostics } = inspection;
  const wanted = Object.values(request.choices?.sources ?? {});
  const unmet = wanted.find((sheet) => sheet !== "" && tables.every(({ source }) => source !== sheet));
  if (unmet !== undefined && inspection.input) {
    const known = [...new Set(tables.flatMap(({ source, others }) => [source, ...others]))].map(quoted);
    throw refusal(
      `--sheet ${quoted(unmet)} holds no such table. Tables were found on ${listed(known, 12)}; or give its range.`,
    );
  }
  return { ...inspection, diagnostics: [...files.diagnostics, ...diagnostics] };
}

/** The cells and the choices that a command line points at. Flags outrank what a VRPLIB file says. */
export async function requestOf(files: Files, flags: InputFlags): Promise<Request> {
  const { vrplib, grids } = files.main;
  const apart = async (reference: string | undefined, flag: string, kind: SheetKind): Promise<Grid | undefined> =>
    reference === undefined ? undefined : files.sheetFor(reference, flag, kind);
  const depotsFile = flags.depotAt?.match(/.+\.(xls[xmb]?|ods|csv|tsv|txt)(!.+)?$/i)?.[0];
  return {
    choices: { ...choicesOf(flags), ...(vrplib && { keepHuge: true }) },
    depots: await apart(depotsFile, "--depot-at", "depots"),
    grids: flags.matrix === undefined ? grids : await files.resolve(flags.matrix, "--matrix"),
    elsewhere: grids,
    rounded: vrplib !== undefined,
    demands: await apart(flags.demands, "--demands", "orders"),
    times: await apart(flags.times, "--times", "times"),
    depot: flags.depot?.join(";") ?? (flags.depotAt === undefined ? vrplib?.depot : undefined),
    fleet: await fleetOf(files, flags),
    ...parseRules({
      ...flags,
      maxDistance: flags.maxDistance ?? vrplib?.maxDistance?.toString(),
      maxDuration: flags.maxDuration ?? vrplib?.maxDuration?.toString(),
    }),
  };
}

async function fleetOf(files: Files, { capacity, fleet }: InputFlags): Promise<FleetInput | Grid | undefined> {
  if (capacity !== undefined) return parseCapacity(capacity);
  if (fleet !== undefined)
    return /^[\d\s.,;/x×*-]*$/i.test(fleet) ? parseTruckList(fleet) : files.sheetFor(fleet, "--fleet", "fleet");
  const { vrplib } = files.main;
  if (vrplib?.fleet) return vrplib.fleet;
  return vrplib?.capacity ? typedFleet([plainVehicleType([vrplib.capacity], vrplib.vehicles)]) : undefined;
}
