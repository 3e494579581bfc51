import { withChoices } from "../input/mapping/choices";
import { InputError } from "../input/errors";
import { inspecting, type Inspection, type Request } from "../input/input";
import type { Steps } from "../model/steps";
import { checkRoadSheets } from "./checks";
import { listsOwnPlaces } from "./places";
import { fetchedCoordinates } from "./sheets/address-sheet";
import { ownPartOf, pointedAt, roadGridsOf } from "./sheets/grids";
import { fetchedLegs, OFF_ROAD } from "./sheets/road-sheets";

/** Reads a request, and adds what there is to say about any fetched sheets in it. Nothing is sent. */
export function* inspectingWithRoads(given: Request): Steps<Inspection> {
  const request = pointedAt(given);
  const found = yield* inspecting(yield* forReader(request));
  const ours = yield* checkRoadSheets(request);
  if (ours.length === 0) return found;

  const [notes, warnings, errors] = ["note", "warning", "error"].map((at) => ours.filter(({ level }) => level === at));
  if (errors.length > 0) {
    // The reader's own errors would blame the user's lines for what our sheets lack.
    const others = found.diagnostics.filter(({ level }) => level !== "error");
    return { tables: found.tables, diagnostics: [...others, ...ours], refusal: new InputError(errors) };
  }
  const input = found.input && {
    ...found.input,
    notes: [...found.input.notes, ...notes.map(({ message }) => message)],
    warnings: [...found.input.warnings, ...warnings],
  };
  return { ...found, diagnostics: [...found.diagnostics, ...ours], input };
}

/** The user's tables are read just as they would be without our sheets, which supply only positions and legs. */
function* forReader(request: Request): Steps<Request> {
  const { kilometres, minutes, addresses } = roadGridsOf(request);
  if (!kilometres && !addresses) return request;
  if (!(yield* listsOwnPlaces(request)))
    return {
      ...request,
      choices: withChoices(request.choices ?? {}, { columns: [{ column: OFF_ROAD, role: "ignore" }] }),
    };
  const legs = kilometres && fetchedLegs(kilometres, minutes);
  return {
    ...ownPartOf(request),
    fetched: { ...legs, ...(addresses && { coordinates: fetchedCoordinates(addresses) }) },
  };
}
