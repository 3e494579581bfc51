import { existsSync } from "node:fs";
import { InputError, refusal } from "../../input/errors";
import { listed } from "../../model/words";
import { Namer } from "../../report/sheet/names";
import { complete } from "../../model/steps";
import { checkRoadSheets } from "../../roads/checks";
import { kindOf, roadGridsAmong, roadGridsOf, type RoadGrids } from "../../roads/sheets/grids";
import { Files } from "../files/files";
import { checkDestination, saveSheets } from "../files/save";
import type { InputFlags } from "../input-options";
import { requestOf } from "../load";
import { linesOf } from "../print/diagnostics";
import { STATUS } from "../status";
import { fetchFor } from "./fetching";
import type { RoadFlags } from "./flags";
import { servicesOf } from "./services";

export interface DistancesFlags extends InputFlags, RoadFlags {
  readonly out: string;
}

/** Runs `tyagi distances`, and returns its exit status. A file that it wrote before is added to. */
export async function distancesCommand(path: string, flags: DistancesFlags): Promise<number> {
  const services = servicesOf(flags);
  if (!services.router && !services.geocoder)
    throw refusal("Name a service: --roads osrm:URL or --roads openrouteservice. There is no default server.");
  const files = await Files.open(path, flags);
  const given = await requestOf(files, flags);
  checkDestination(flags.out, files.paths);
  const earlier = { ...roadGridsOf(given), ...(await earlierIn(flags.out)) };

  const { request, sheets, isNew, failure } = await fetchFor(given, services, earlier, new Namer());
  if (failure && !isNew) throw failure;
  saveSheets(flags.out, sheets);
  if (failure) {
    const kept = `What was fetched is kept in ${flags.out}. The same command asks only for the rest.`;
    throw new InputError([...failure.faults, { message: kept }]);
  }
  const warnings = complete(checkRoadSheets(request)).filter(({ level }) => level === "warning");
  for (const line of warnings.flatMap((warning) => linesOf(warning, "Warning: "))) console.error(line);
  console.log(`Wrote ${listed(sheets.map(({ name }) => name))} to ${flags.out}. To use it: --roads ${flags.out}`);
  return flags.strict && warnings.length > 0 ? STATUS.refused : STATUS.served;
}

async function earlierIn(path: string): Promise<RoadGrids> {
  if (!existsSync(path)) return {};
  const grids = [...(await Files.open(path, {})).main.grids];
  if (grids.every(kindOf)) return roadGridsAmong(grids);
  throw refusal(`${path} holds other sheets than road distances, and they would be lost. Give --out another name.`);
}
