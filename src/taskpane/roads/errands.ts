import { inSlices } from "../../excel/slices";
import type { Position } from "../../model/problem";
import { addressesJob, holdsAddresses, type AddressList } from "../../roads/addresses";
import { geocoderFor, routerFor, type GeocoderChoice, type RouterChoice } from "../../roads/choice";
import { fillingJob, holdsLegs, surveyOf, type Place, type RoadTable, type Survey } from "../../roads/distances";
import { linesJob, type Lines } from "../../roads/lines";
import { addresseesOf, locatedPlacesOf } from "../../roads/places";
import { sourceOf, type Router } from "../../roads/service";
import { layOutAddresses, readAddresses } from "../../roads/sheets/address-sheet";
import { layOutRoads, readRoads } from "../../roads/sheets/road-sheets";
import type { Store } from "../shared/store";
import type { Errand, Kept } from "./proposal";
import { homeOf, sheetOf, type Homes, type Placed, type RoadWorkbook } from "./workbook";

export async function distancesErrand(workbook: RoadWorkbook): Promise<Errand<RoadTable>> {
  const places = await inSlices(locatedPlacesOf(await workbook.request()));
  const [kilometres, minutes] = [await workbook.latest("kilometres"), await workbook.latest("minutes")];
  const written = kilometres && (await inSlices(readRoads(kilometres, minutes)));
  let surveyFor = await surveys(places, written);
  const keep = keeper(workbook, { kilometres: homeOf(kilometres), minutes: homeOf(minutes) });
  return {
    title: "Get road distances",
    role: "router",
    jobFor(choice, access) {
      const router = routerFor(choice as RouterChoice, access);
      return fillingJob(router, surveyFor(router));
    },
    async keep({ result, failure }) {
      surveyFor = await surveys(places, result);
      const write = (): Promise<Placed> =>
        workbook.write(["kilometres", "minutes"], (namer) => layOutRoads(result, namer));
      return keep(written && holdsLegs(written, result) ? undefined : write, !failure);
    },
  };
}

/** Made beforehand, for the service that is known and for any other, as a job is sized anew at each key that is typed. */
async function surveys(places: readonly Place[], known?: RoadTable): Promise<(router: Router) => Survey> {
  const afresh = await inSlices(surveyOf(places));
  const onward = known ? await inSlices(surveyOf(places, known)) : afresh;
  return (router) => (sourceOf(router) === known?.source ? onward : afresh);
}

export async function addressesErrand(workbook: RoadWorkbook): Promise<Errand<AddressList>> {
  const today = await inSlices(addresseesOf(await workbook.request()));
  const grid = await workbook.latest("addresses");
  const written = grid && readAddresses(grid);
  let known: AddressList | undefined = written;
  const keep = keeper(workbook, { addresses: homeOf(grid) });
  return {
    title: "Find addresses",
    role: "geocoder",
    jobFor: (choice, access) => addressesJob(geocoderFor(choice as GeocoderChoice, access), today, known),
    keep({ result, failure }) {
      known = result;
      const write = (): Promise<Placed> => workbook.write(["addresses"], (namer) => [layOutAddresses(result, namer)]);
      return keep(written && holdsAddresses(written, result) ? undefined : write, !failure);
    },
  };
}

/** Writes new sheets unless the first ones will do, and points the form at them once they are whole. */
function keeper(
  workbook: RoadWorkbook,
  first: Homes,
): (write: (() => Promise<Placed>) | undefined, isWhole: boolean) => Promise<Kept> {
  const sheetsOf = (homes: Homes): string[] => Object.values(homes).flatMap((home) => (home ? [sheetOf(home)] : []));
  const all = sheetsOf(first);
  return async (write, isWhole) => {
    const { homes, remarks } = (await write?.()) ?? { homes: first, remarks: [] };
    const sheets = sheetsOf(homes);
    all.push(...sheets);
    if (isWhole) await workbook.use(homes);
    return { sheets, remarks, spare: isWhole ? all.filter((sheet) => !sheets.includes(sheet)) : [] };
  };
}

export function linesErrand(
  trips: readonly (readonly Position[])[],
  store: Store<{ readonly lines: Lines; readonly linesSource?: string }>,
): Errand<Lines> {
  return {
    title: "Draw along the roads",
    role: "router",
    jobFor(choice, access) {
      const router = routerFor(choice as RouterChoice, access);
      const { lines, linesSource } = store.get();
      return linesJob(router, trips, linesSource === sourceOf(router) ? lines : new Map());
    },
    async keep({ result, service }) {
      store.set({ lines: result, linesSource: sourceOf(service) });
      return { sheets: [], remarks: [], spare: [] };
    },
  };
}
