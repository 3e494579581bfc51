// What the core offers. `kernel/exports.ts` gives the types of those that the search uses; the tests use the others.
import { shorts } from "./arrays";
import { stopCount } from "./instance";

/** For handing a list of nodes in. */
export const handed = shorts(4 * stopCount + 8);

export { anneal, attempt, begin, centres, setCentreCount } from "./annealing";
export { admits, broken, cost, duration, mayDrive, penalised, priceInsertion, settle } from "./cost/evaluator";
export {
  accept,
  brokenLimits,
  brokenRoutes,
  penalisedCost,
  planned,
  plannedCount,
  reject,
  reprice,
  reset,
  rise,
  routesBreaking,
  skipped,
  touched,
  unassigned,
} from "./cost/state";
export { emphasis, setBalance, weights } from "./cost/weights";
export { ejectionChain } from "./operators/ejection-chain";
export { insertBest } from "./operators/insertion";
export { order } from "./operators/ordering";
export { absenceCost, place } from "./operators/recreate";
export { drawBlink } from "./operators/shortlist";
export { around, begin as beginRuin, evict, removed, removedCount, suit } from "./operators/string-removal";
export { swapStar } from "./operators/swap-star";
export { dropEmptyTrips, rearrangeTrips } from "./operators/trip-moves";
export { twoOpt } from "./operators/two-opt";
export { swapVehicles } from "./operators/vehicle-swap";
export { fraction, setState } from "./random";
export { changed, changedCount } from "./solution/journal";
export {
  busy,
  legOut,
  length,
  next,
  nextTrip,
  peak,
  previous,
  routeOf,
  routeStops,
  site,
  tripCount,
  tripOf,
  tripStops,
  vehicleOf,
} from "./solution/links";
export { warpJoining } from "./solution/probes";
export {
  assignVehicle,
  clear,
  empty,
  insert,
  openRoute,
  removeString,
  rewrite,
  routesEnd,
  spare,
} from "./solution/solution";
export { durationOf, timeWarp } from "./solution/timeline";
