import { checkPlan } from "../../src/model/check";
import { range } from "../../src/model/numbers";
import { objectiveOf } from "../../src/model/objective";
import { stopsOf } from "../../src/model/problem";
import { impossibleStops, servableStops } from "../../src/model/unserved";
import { savings } from "../../src/search/construct/savings";
import { NONE, RELOAD } from "../../src/search/core/constants";
import { createAnnealer } from "../../src/search/driver/annealer";
import { search } from "../../src/search/driver/search";
import { createKernel } from "../../src/search/kernel/kernel";
import { Snapshot } from "../../src/search/kernel/snapshot";
import { Instance } from "../../src/search/layout/instance";
import { parametersFor } from "../../src/search/parameters";
import { complete } from "../../src/model/steps";

/** The annealing alone: unless told otherwise it starts from no plan, so no other method can stand in for it. */
export function annealed(problem, iterations, options = {}) {
  const { workers = 1, seed = 1, overtime, fromSavings = false, tuning: overrides = {} } = options;
  const { onRound = () => {}, onTask = () => {} } = options;
  const impossible = impossibleStops(problem);
  const stops = servableStops(problem, impossible);
  const tuning = parametersFor(problem, overrides);
  const anneal = createAnnealer(new Instance(problem, stops, tuning));
  const pool = range(0, workers).map(() => async (task) => {
    const result = complete(anneal(task));
    onTask(task, result);
    return result;
  });
  const start = checkPlan(problem, "savings", fromSavings ? complete(savings(problem, stops)) : [], impossible);
  return search({
    problem,
    impossible,
    start,
    pool,
    tuning,
    onRound,
    budget: { seed, iterations, overtime, deadline: Infinity },
  });
}

/** A kernel with no routes yet, and the means to change it at random and to read it as the model would. */
export function workbench(problem, seed = 1, overrides = {}) {
  const instance = new Instance(problem, stopsOf(problem), parametersFor(problem, overrides));
  const kernel = createKernel(instance);
  const { core, best, random, hand } = kernel;
  const { stopCount, nodeCount, routeSlots, dimensions, vehicles } = instance;
  const view = (Type, ...names) =>
    names.map((name) => [name, new Type(instance.legs.heap.memory.buffer, core[name].value, nodeCount * dimensions)]);
  const arrays = {
    ...kernel.arrays,
    ...Object.fromEntries([
      ...view(Int16Array, "tripOf", "nextTrip", "tripStops", "tripCount", "removed"),
      ...view(Float64Array, "legOut", "peak", "busy", "cost", "penalised", "duration"),
      ...view(Uint8Array, "broken"),
    ]),
  };
  const { next, routeOf, routeStops, vehicleOf: vehicle, tripCount, spare } = arrays;
  random.reseed(seed);
  core.clear();
  spare.set(problem.fleet.map((type) => type.count));
  arrays.weights.set([50, 3, 2, 40]);
  best.reset(range(0, stopCount), objectiveOf(problem), false);

  const pick = (list) => list[random.below(list.length)];
  const routes = () => range(stopCount, core.routesEnd.value).filter((route) => routeStops[route] > 0);
  const unassigned = () => range(0, stopCount).filter((stop) => routeOf[stop] === NONE);
  const mayServe = (given, stop) => !instance.barred[stop * problem.fleet.length + vehicles[given].vehicleType];
  const nodesOf = (route) => {
    const nodes = [];
    for (let node = route; node !== route + routeSlots; node = next[node]) nodes.push(node);
    return nodes;
  };
  const rewrite = (route, nodes) => core.rewrite(route, hand(nodes), nodes.length);
  const listOf = (route) => nodesOf(route).map((node) => (node < stopCount ? node : RELOAD));

  const changes = {
    open(stop = pick(unassigned())) {
      const free = range(0, vehicles.length).filter((each) => spare[vehicles[each].vehicleType] > 0);
      const given = pick(free.filter((each) => mayServe(each, stop)));
      if (stop !== undefined && given !== undefined) core.insert(stop, core.openRoute(given));
    },
    insert(stop = pick(unassigned())) {
      const route = pick(routes().filter((each) => mayServe(vehicle[each], stop)));
      if (stop !== undefined && route !== undefined) core.insert(stop, pick(nodesOf(route)));
    },
    remove(route = pick(routes())) {
      if (route === undefined) return;
      const stop = pick(nodesOf(route).filter((node) => node < stopCount));
      core.removeString(stop, next[stop] < stopCount ? 2 : 1, hand([]));
      if (tripCount[route] > 1) rewrite(route, listOf(route));
    },
    reverse(route = pick(routes())) {
      if (route !== undefined) rewrite(route, listOf(route).reverse());
    },
    reload(route = pick(routes())) {
      if (route === undefined || tripCount[route] >= vehicles[vehicle[route]].type.maxTrips) return;
      rewrite(route, listOf(route).toSpliced(random.below(routeStops[route]) + 1, 0, RELOAD));
    },
    changeVehicle(route = pick(routes()), given = random.below(vehicles.length)) {
      const { vehicleType, type } = vehicles[given];
      if (route === undefined || spare[vehicleType] <= 0 || tripCount[route] > type.maxTrips) return;
      if (core.admits(given, route, 0)) core.assignVehicle(route, given);
    },
  };

  return {
    ...kernel,
    arrays,
    removed: () => [...arrays.removed.subarray(0, core.removedCount.value)],
    routes,
    unassigned,
    nodesOf,
    pick,
    /** In the order of `routes`. */
    itineraries: () => new Snapshot(instance, core, arrays).take().itineraries(),
    changeAtRandom: () => changes[pick(["insert", "insert", "insert", ...Object.keys(changes)])](),
    /** Puts every stop somewhere, with no regard for cost or limits. */
    scatter() {
      for (const stop of unassigned()) {
        if (random.chance(0.75)) changes.insert(stop);
        if (routeOf[stop] === NONE) changes.open(stop);
        if (routeOf[stop] === NONE) changes.insert(stop);
        if (random.chance(0.2)) changes.reload();
      }
      core.place(hand([]), 0);
    },
  };
}
