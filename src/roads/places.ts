import { keyOf } from "../input/cells/marks";
import { InputError, NotFoundError, refusal } from "../input/errors";
import type { Request } from "../input/input";
import { readingPlaces, type PlaceToFind } from "../input/parts";
import type { Steps } from "../model/steps";
import { figure, listed } from "../model/words";
import type { Addressee } from "./addresses";
import { MOST_PLACES, type Place } from "./distances";
import { readAddresses } from "./sheets/address-sheet";
import { ownPartOf, roadGridsOf } from "./sheets/grids";
import { roadPlacesIn } from "./sheets/road-sheets";

/** As the user's own tables have them, so that it shows where our sheets have fallen behind. */
function ownPlacesOf(request: Request): Steps<PlaceToFind[]> {
  return readingPlaces(ownPartOf(request));
}

/** False when they hold only names and orders, so that our sheets are all that says where the places are. */
export function* listsOwnPlaces(request: Request): Steps<boolean> {
  try {
    return (yield* ownPlacesOf(request)).length > 0;
  } catch (error) {
    if (error instanceof InputError) return !(error instanceof NotFoundError);
    throw error;
  }
}

/** Those that the user gives no position take it from the addresses that were found, or else from the matrix. */
export function* placesOf(request: Request): Steps<PlaceToFind[]> {
  const { addresses, kilometres } = roadGridsOf(request);
  const known = new Map<string, Pick<PlaceToFind, "position" | "cell">>();
  for (const { name, position } of (kilometres && roadPlacesIn(kilometres)?.places) ?? [])
    known.set(keyOf(name), { position });
  for (const { name, finding, cell } of (addresses && readAddresses(addresses)?.lines) ?? [])
    known.set(keyOf(name), { position: finding?.position, cell });
  const areOwn = known.size === 0 || (yield* listsOwnPlaces(request));
  const places = yield* areOwn ? ownPlacesOf(request) : readingPlaces(request);
  return places.map((place) => (place.position ? place : { ...place, ...known.get(keyOf(place.name)) }));
}

export function* locatedPlacesOf(request: Request): Steps<Place[]> {
  const places = yield* placesOf(request);
  if (places.length > MOST_PLACES)
    throw refusal(
      `Road distances are fetched for at most ${figure(MOST_PLACES)} places, and there are ${figure(places.length)}. Plan one region at a time.`,
    );
  const lost = places.filter(({ position }) => !position);
  if (lost.length > 0)
    throw refusal(
      `Road distances need a latitude and a longitude, and there are none for ${listed(lost.map(({ name }) => name))}. Type them in, or give an address that can be found.`,
      lost[0].cell,
    );
  return places.map(({ name, position }) => ({ name, position: position! }));
}

export function* addresseesOf(request: Request): Steps<Addressee[]> {
  const places = yield* ownPlacesOf(request);
  if (!places.some(({ address, position }) => address || position))
    throw refusal("No column holds addresses. Head one Address, or give it that role.");
  return places.map(({ name, address = "", position }) => ({ name, address, position }));
}
