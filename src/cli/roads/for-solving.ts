import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { InputError, refusal } from "../../input/errors";
import type { Request } from "../../input/input";
import { pointedAt, roadGridsAmong, roadGridsOf } from "../../roads/sheets/grids";
import type { Files } from "../files/files";
import { checkDestination, saveSheets } from "../files/save";
import { loadInput } from "../load";
import type { SolveFlags } from "../options";
import { fetchFor } from "./fetching";
import { servicesOf } from "./services";

/** The request with whatever --roads and --addresses bring, and how long the services took. */
export async function withRoads(
  request: Request,
  files: Files,
  flags: SolveFlags,
): Promise<{ request: Request; milliseconds: number }> {
  const services = servicesOf(flags);
  const given = services.saved ? await withSaved(request, files, services.saved) : request;
  if (!services.router && !services.geocoder) return { request: given, milliseconds: 0 };
  const earlier = roadGridsOf(given);
  // No quota is spent on a run that is bound to be refused.
  if (flags.out !== undefined) checkDestination(flags.out, files.paths);
  if (!services.geocoder && !earlier.kilometres) loadInput(files, given);

  const began = performance.now();
  const haul = await fetchFor(given, services, earlier, files.namer);
  const failure = haul.failure ?? (services.geocoder && refusalOf(files, haul.request));
  if (!failure) return { request: haul.request, milliseconds: performance.now() - began };
  if (!haul.isNew) throw failure;
  const path = freeNameBeside(files.paths[0]);
  saveSheets(path, haul.sheets);
  const kept = `What was fetched is kept in ${path}. Use it with --roads ${path}, or add to it with tyagi distances and --out ${path}.`;
  throw new InputError([...failure.faults, { message: kept }]);
}

/** A table of addresses cannot be read, and so found faulty, until they have been looked up. */
function refusalOf(files: Files, request: Request): InputError | undefined {
  try {
    return void loadInput(files, request);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

async function withSaved(request: Request, files: Files, path: string): Promise<Request> {
  const sheets = roadGridsAmong(await files.resolve(path, "--roads"));
  if (sheets.kilometres ?? sheets.addresses) return pointedAt(request, sheets);
  throw refusal(`--roads ${path} was not written by tyagi distances. For a matrix of your own, use --matrix.`);
}

function freeNameBeside(path: string): string {
  const { dir, name } = parse(path);
  for (let number = 1; ; number++) {
    const free = join(dir, `${name}-roads${number > 1 ? `-${number}` : ""}.xlsx`);
    if (!existsSync(free)) return free;
  }
}
