import type { Request } from "../../input/input";
import { counted } from "../../model/words";
import type { Namer } from "../../report/sheet/names";
import type { Sheet } from "../../report/sheet/sheet";
import { complete } from "../../model/steps";
import { addressesJob, type AddressList } from "../../roads/addresses";
import { distancesJob } from "../../roads/distances";
import { progressInWords, sizeOf, whatIsSent, type Fetched, type Job } from "../../roads/job";
import { addresseesOf, locatedPlacesOf } from "../../roads/places";
import { layOutAddresses, readAddresses } from "../../roads/sheets/address-sheet";
import { gridOf, pointedAt, type RoadGrids } from "../../roads/sheets/grids";
import { layOutRoads, readRoads } from "../../roads/sheets/road-sheets";
import { InputError, refusal } from "../../input/errors";
import type { Services } from "./services";

export interface Haul {
  /** It points at what was fetched. */
  readonly request: Request;
  /** All that is known, earlier figures included, even after a failure. */
  readonly sheets: readonly Sheet[];
  /** Whether any request was answered. */
  readonly isNew: boolean;
  readonly failure?: InputError;
}

/** Finds addresses, then road distances, and asks for nothing that `earlier` holds. */
export async function fetchFor(given: Request, services: Services, earlier: RoadGrids, namer: Namer): Promise<Haul> {
  let list: AddressList | undefined = earlier.addresses && readAddresses(earlier.addresses);
  let table = earlier.kilometres && complete(readRoads(earlier.kilometres, earlier.minutes));
  let [request, isNew] = [given, false];
  let failure: InputError | undefined;
  async function resultOf<Result>(job: Job<Result>): Promise<Result> {
    const { result, done, total, failure: cause } = await run(job);
    isNew ||= done > 0;
    failure =
      cause && refusal(cause.message + (done > 0 ? ` ${done} of ${counted(total, "request")} got through.` : ""));
    return result;
  }

  if (services.geocoder) list = await resultOf(addressesJob(services.geocoder, complete(addresseesOf(request)), list));
  const addresses = list ? [layOutAddresses(list, namer)] : [];
  if (list) request = pointedAt(request, { addresses: gridOf(addresses[0]) });
  try {
    if (services.router && !failure)
      table = await resultOf(distancesJob(services.router, complete(locatedPlacesOf(request)), table));
  } catch (error) {
    // An address that was not found must not cost those that were.
    if (!(error instanceof InputError)) throw error;
    failure = error;
  }
  const roads = table ? complete(layOutRoads(table, namer)) : [];
  if (table && services.router)
    request = pointedAt(request, { kilometres: gridOf(roads[0]), minutes: gridOf(roads[1]) });
  return { request, sheets: [...roads, ...addresses], isNew, failure };
}

async function run<Result>(job: Job<Result>): Promise<Fetched<Result>> {
  const { host, terms, credit } = job.service;
  if (job.requests > 0) {
    console.error(`Sending ${whatIsSent(job)} to ${host}, in ${sizeOf(job)}. Ctrl+C stops.`);
    console.error([terms, `${credit}.`].filter(Boolean).join(" "));
  }
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const show = (line: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`));
  process.once("SIGINT", stop);
  try {
    return await job.run({ signal: stopper.signal, onProgress: (progress) => show(progressInWords(progress)) });
  } finally {
    process.off("SIGINT", stop);
    show("");
  }
}
