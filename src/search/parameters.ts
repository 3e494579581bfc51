import type { Problem } from "../model/problem";

/** The tuned figures of the search. The benchmark can override any of them. */
const USUAL = {
  /** The share of an effort's iterations to make. Where each takes longer, fewer keep the wait the same. */
  effortShare: 1,
  /** From this many stops on, a search is long enough to repay compiling the core for its problem. */
  specialisedFrom: 50,

  // Neighbours.
  /** How many neighbours of each stop are known. */
  neighbours: 40,
  /** How much a minute of waiting, and one of time warp, sets two stops apart, beside a minute of driving. */
  waitingWeight: 0.1,
  timeWarpWeight: 1,

  // String removal. Ruins are smaller than in its paper: within seconds, many small ones do more than a few large.
  meanRemoved: 6,
  longestString: 5,
  /** A second string is nearly always wanted, since one alone mostly goes back where it was. */
  secondString: 0.78,
  /** The chance that a string spares some stops in its middle, and at each of those that it is the last. */
  splitString: 0.58,
  lastSpared: 0.115,
  /** Emptying a whole trip is how the plan loses one. */
  wholeTrip: 0.016,
  longestWholeTrip: 15,
  /** The chance that one trip may lose several strings, in a plan of many trips and in a plan of few. */
  sameTrip: 0.02,
  sameTripAmongFew: 0.5,

  // The moves between ruin and recreation, as chances at each iteration.
  twoOptChance: 0.38,
  vehicleSwapChance: 0.1,
  tripMoveChance: 0.15,
  /** 2-opt tries new legs that use up no more than this share of what the ruin saved, */
  shareOfSaving: 1,
  /** and leave no trip fuller than this share of the largest truck. */
  fullestTrip: 1.085,
  /** A route may be left with so many stops that its truck may not serve, by 2-opt and by a swap. They join the ruin. */
  mostEvicted: 3,
  mostEvictedBySwap: 5,
  /** The chance that a swap takes a spare truck; and otherwise, that it trades with another of the ruined routes. */
  spareChance: 0.3,
  nearTradeChance: 0.5,
  /** The chance that a trip move takes a whole trip; and otherwise, that it drops no reload, and that it adds none. */
  wholeTripMove: 0.5,
  halfReloadMove: 0.3,

  /** The chance of SWAP* at an overloaded route: usually, in a task of up to 100 stops; and when pressed for a valid plan. */
  swapStarChance: 0.1,
  swapStarChanceWhenPressed: 0.6,
  /** On each side, the chance that two stops are swapped together. */
  swapPairs: 0.5,

  // Ejection chains.
  /** The chance that an iteration is a chain: usually; where detours are short cuts; and when pressed, there or among closed legs. */
  chainChance: 0,
  chainChanceWithDetours: 0.3,
  chainChanceWhenPressed: 0.75,
  longestChain: 10,
  /** The chance of overlooking a better link. */
  chainBlink: 0.4,

  // The order in which stops go back.
  oddsOfRandomOrder: 4,
  oddsOfBulkiestFirst: 3,
  oddsOfFarthestFirst: 3,
  oddsOfNearestFirst: 1,
  oddsOfTightestFirst: 2,
  oddsOfUrgentFirst: 3,
  oddsOfWorthiestFirst: 3,

  // Insertion.
  /** A stop is tried in this many places beside its neighbours at least, and at most. */
  fewestTried: 18,
  mostTried: 44,
  /** Between those, it stops at a neighbour that is farther off than this multiple of the best detour so far. */
  reach: 1.15,
  /** Where a price takes work, the best of the first so many is priced before the others are looked at. */
  firstWeighed: 6,
  /** The chance of trying the ends of every route, and not only of the ruined ones. Past so many routes, it falls. */
  allEnds: 0.06,
  manyRoutes: 40,
  /** The chance of trying everywhere before giving an iteration up. Past 200 stops, it falls. */
  lastResort: 0.07,
  /** The chance of trying routes whose truck may not serve the stop, in case a spare one could take over. */
  changeTruckChance: 0.1,
  /** The chance that the first stop to go back opens a route, whatever that costs. */
  newRouteChance: 0.015,
  /** The chance of overlooking a good place. */
  blink: 0.006,
  /** A stop that is still to be put back is expected to cost at least this share of its old detour. */
  reservedShare: 0.16,
  /** The most unassigned stops, and the most skipped ones, that an iteration tries. */
  mostRetried: 5,
  mostGathered: 10,
  /** The chance that an iteration overrates optional stops, and the most that it adds to their worth. */
  eagerChance: 0.5,
  eagerness: 2,
  /** The first cooling starts with skip costs marked up so many times, and is rid of that by this share of it. */
  skipMarkup: 3,
  skipMarkupUntil: 0.6,

  // Penalties.
  /** At first, a unit over a limit costs this many times what it would cost within it. */
  firstMarkup: 3,
  /** And a closed leg counts as this many typical steps over. */
  closedLegSteps: 0.3,
  /** The share of routes that may break a limit at the start of a cooling. */
  tolerance: 0.065,
  /** How many routes may break a limit on average at its end. */
  leastTolerated: 0.17,
  /** With fewer iterations than this for each stop, broken limits may not be mended in time, so fewer are tolerated. */
  unhurried: 200,
  /** Room on a long route saves more than room on a short one, so its penalties weigh more: by its length to this power. */
  emphasisByLength: 0.43,
  /** A route that stays over a limit weighs this share more at each adjustment; once within it, this share of that goes. */
  stubbornness: 0.009,
  stubbornnessWhenPressed: 0.06,
  forgiveness: 0.02,
  /** After the last call, with no valid plan yet, the weight of a broken limit rises this much faster. */
  urgency: 5,
  /** The chance of ruining where a limit is broken, usually and when pressed. */
  seekBroken: 0.16,
  seekBrokenWhenPressed: 0.55,
  /** In the first cooling, weights may change e-fold in this many iterations, and at least this many times. */
  iterationsPerFold: 16_000,
  leastFolds: 8,

  // Cooling. Temperatures are multiples of the cost of a typical step from stop to stop.
  heat: 1.1,
  /** Routes take shape above this temperature, so most of a cooling is spent there. */
  setTemperature: 0.08,
  /** A quench, this share of the cooling, then settles the details down to this temperature. */
  quench: 0.1,
  frozenTemperature: 0.02,
  /** From this share of a cooling on, a valid plan matters more than a cheap one. */
  lastCall: 0.84,
  /** The first cooling gets this many iterations for each stop, but at least this share of the budget. */
  firstCoolingPerStop: 300,
  firstCoolingShare: 0.25,
  /** From this many stops on, the workers share one plan by regions. Below it, each cools a copy of its own. */
  regionalStops: 150,
  /** The first cooling is cut into so many rounds, as far as these bounds on a round's iterations allow. */
  rounds: 40,
  shortestRound: 600,
  longestRound: 8000,
  /** Its penalty weights are handed on to later tasks up to this share of it. */
  weightsTellUntil: 0.76,
  /** While stops are left out, their bulk sways their charge by this much, up to this share of the cooling. */
  absenceBias: 0.5,
  absenceBiasUntil: 0.6,
  /** Under balance, routes are pressed this share below the longest: at first, until this share, and at most in reworking. */
  firstSqueeze: 0.05,
  squeezeUntil: 0.8,
  reworkSqueeze: 0.03,

  // Breeding a population.
  /** A founder of 500 stops is cooled for so many iterations a stop. That grows with the stops to this power. */
  foundingPerStop: 130,
  foundingGrowth: 0.4,
  shortestFounding: 2500,
  /** All of them take this share of the budget, and are cooled for longer if there would be too many. */
  foundingShare: 0.38,
  /** Founders should differ, so they start hotter and tolerate more. Their coolings are cut into so many rounds. */
  foundingHeat: 2,
  foundingTolerance: 0.085,
  foundingRounds: 4,
  /** If fewer can be afforded, or the plan has too few routes to exchange, one plan is cooled and reworked. */
  fewestMembers: 5,
  mostMembers: 60,
  fewestRoutesToBreed: 4,
  /** The share of the budget after which the best member is reworked. */
  evolutionUntil: 0.96,
  /** The higher, the later the worst members are left behind. So many of the best never are. */
  cullingPower: 2,
  fewestLiving: 4,
  /** Members stay apart by this share of their first distance, which falls to none by this share of the evolution. */
  keptApart: 0.35,
  keptApartUntil: 0.9,
  /** A task crosses one member with so many others, for so many iterations a stop, and at least so many in all. */
  donorsInTask: 3,
  crossingPerStop: 10,
  shortestCrossing: 2500,

  // Route exchange.
  /** A donor usually gives this share of a region's routes at most; each time up to so many times more or fewer. */
  donatedShare: 0.7,
  donatedSpread: 2.5,
  /** It gives no more than this share of the routes in which it differs, unless they are this few. */
  mostDonatedShare: 0.6,
  fewestDonatedAtMost: 4,
  /** How much chance sways the choice of each route, and the power of a selection's stops that its misfit is set against. */
  selectionNoise: 0.3,
  misfitPower: 0.7,
  /** An offspring is educated for up to so many stages of so many iterations, at this temperature. */
  educationStages: 32,
  stageLength: 48,
  educationHeat: 0.08,
  /** Its penalty weights are so many times the usual, and a broken route weighs so many times more after each stage. */
  educationMarkup: 0.8,
  educationPressure: 1.08,
  /** At stage n, it may cost `firstMargin / n ** marginDecay - lastMargin` typical steps more than its host. */
  firstMargin: 9,
  marginDecay: 0.7,
  lastMargin: 0.3,

  // Polishing long trips.
  /** Its share of the budget for a single tour, and for a plan whose trips have `longTrip` stops on average. */
  polishShareOfTour: 0.92,
  polishShare: 0.2,
  longTrip: 60,
  /** Its first temperature, as a share of a leg. */
  polishHeat: 0.5,
  /** The cuts of a kick lie this many steps from neighbour to neighbour apart. */
  kickWalk: 80,

  // Reworking regions.
  /** The usual number of routes in a region, where a route has twelve stops. */
  regionRoutes: 8.2,
  /** Where routes are shorter by some factor, there are more by that factor to this power. */
  regionGrowth: 0.4,
  /** Each region is up to this share larger or smaller. */
  regionSpread: 0.4,
  /** Regions with more stops than this take too long each to be worth reworking. */
  largestRegion: 400,
  reworkPerStop: 90,
  reworkHeat: 0.66,
  /** Each task is up to this many times hotter or cooler, and its heat follows its region's steps to this power. */
  reworkHeatSpread: 1.35,
  heatByCloseness: 0.4,
  /** How many times weights may change e-fold in reworking a region, usually and where a stop has to be forced in. */
  reworkFolds: 1.2,
  forcingFolds: 8,
  /** While stops are left out: the share of tasks that force some in, and how much longer and hotter these may be. */
  forcingChance: 0.6,
  longestForcing: 6,
  hottestForcing: 15,
  /** The chance that a region is centred on a stop left out, and that a task forces in all such stops at once. */
  aroundMissing: 0.3,
  forceAllChance: 0.7,
  /** The most by which their first penalty weights are marked up. */
  forcingMarkup: 1000,
  /** Up to this many stops, they take the whole plan, since the room that is needed may be anywhere. */
  forcedWhole: 150,
  /** The say that the weights at the end of a task have in those for the next. */
  weightMemory: 0.03,
};

export type Parameters = Readonly<typeof USUAL>;

export const PARAMETER_NAMES = Object.keys(USUAL);

/** Windows make routes wind about, so it takes more heat, a longer cooling and larger ruins to reshape them. */
const WITH_WINDOWS: Partial<Parameters> = {
  effortShare: 0.4,
  neighbours: 60,
  meanRemoved: 7.5,
  longestString: 8,
  splitString: 0.48,
  lastSpared: 0.16,
  twoOptChance: 0.65,
  shareOfSaving: 1.5,
  chainChance: 0.09,
  fewestTried: 20,
  mostTried: 50,
  newRouteChance: 0.025,
  reservedShare: 0.1,
  leastTolerated: 0.7,
  stubbornness: 0.016,
  heat: 6,
  foundingHeat: 6,
  setTemperature: 0.115,
  firstCoolingPerStop: 1200,
  firstCoolingShare: 0.85,
  rounds: 160,
  foundingPerStop: 200,
  donatedShare: 0.5,
  firstMargin: 15,
  regionRoutes: 10,
  reworkPerStop: 45,
  reworkHeat: 1.35,
};

/** Which truck takes which large orders is settled early, and it takes more heat to unsettle. */
const WITH_MIXED_FLEET: Partial<Parameters> = { heat: 4, foundingHeat: 4 };

export function parametersFor({ stops, fleet }: Problem, overrides: Readonly<Record<string, number>> = {}): Parameters {
  for (const [name, value] of Object.entries(overrides)) {
    if (!(name in USUAL)) throw new Error(`The search has no parameter called ${name}.`);
    if (!Number.isFinite(value) || value < 0) throw new Error(`${name} must be 0 or more, and is ${value}.`);
  }
  const windows = stops.some(({ earliest, latest }) => earliest > 0 || latest < Infinity);
  const mixed = fleet.some(({ capacity }) => capacity[0] !== fleet[0].capacity[0]);
  return { ...USUAL, ...(mixed && WITH_MIXED_FLEET), ...(windows && WITH_WINDOWS), ...overrides };
}
