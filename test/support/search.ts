import { checkPlan } from "../../src/model/check";
import { range } from "../../src/model/numbers";
import { objectiveOf } from "../../src/model/objective";
import { stopsOf } from "../../src/model/problem";
import { impossibleStops, servableStops } from "../../src/model/unserved";
import { savings } from "../../src/search/construct/savings";
import { createAnnealer } from "../../src/search/driver/annealer";
import { search } from "../../src/search/driver/search";
import { createKernel } from "../../src/search/kernel/kernel";
import { NONE } from "../../src/search/kernel/links";
import { Snapshot } from "../../src/search/kernel/snapshot";
import { RELOAD } from "../../src/search/kernel/solution";
import { Instance } from "../../src/search/layout/instance";
import { parametersFor } from "../../src/search/parameters";
import { complete } from "../../src/model/steps";

/** The annealing alone: unless told otherwise it starts from no plan, so no other method can stand in for it. */
export function annealed(problem, iterations, options = {}) {
  const { workers = 1, seed = 1, overtime, fromSavings = false, tuning: overrides = {}, onRound = () => {} } = options;
  const impossible = impossibleStops(problem);
  const stops = servableStops(problem, impossible);
  const tuning = parametersFor(problem, overrides);
  const anneal = createAnnealer(new Instance(problem, stops, tuning));
  const pool = range(0, workers).map(() => async (task) => complete(anneal(task)));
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
  const { solution, evaluator, state, random } = kernel;
  const { stopCount, routeSlots, vehicles } = instance;
  const { next, routeOf, routeStops, vehicle, tripCount } = solution.links;
  random.reseed(seed);
  solution.clear(problem.fleet.map((type) => type.count));
  evaluator.weights.set([50, 3, 2, 40]);
  state.reset(range(0, stopCount), objectiveOf(problem), true);

  const pick = (list) => list[random.below(list.length)];
  const routes = () => range(stopCount, solution.routesEnd).filter((route) => routeStops[route] > 0);
  const unassigned = () => range(0, stopCount).filter((stop) => routeOf[stop] === NONE);
  const mayServe = (given, stop) => !instance.barred[stop * problem.fleet.length + vehicles[given].vehicleType];
  const nodesOf = (route) => {
    const nodes = [];
    for (let node = route; node !== route + routeSlots; node = next[node]) nodes.push(node);
    return nodes;
  };
  const rewrite = (route, nodes) => solution.rewrite(route, Int16Array.from(nodes), nodes.length);
  const listOf = (route) => nodesOf(route).map((node) => (node < stopCount ? node : RELOAD));

  const changes = {
    open(stop = pick(unassigned())) {
      const free = range(0, vehicles.length).filter((each) => solution.spare[vehicles[each].vehicleType] > 0);
      const given = pick(free.filter((each) => mayServe(each, stop)));
      if (stop !== undefined && given !== undefined) solution.insert(stop, solution.openRoute(given));
    },
    insert(stop = pick(unassigned())) {
      const route = pick(routes().filter((each) => mayServe(vehicle[each], stop)));
      if (stop !== undefined && route !== undefined) solution.insert(stop, pick(nodesOf(route)));
    },
    remove(route = pick(routes())) {
      if (route === undefined) return;
      const stop = pick(nodesOf(route).filter((node) => node < stopCount));
      solution.removeString(stop, next[stop] < stopCount ? 2 : 1, new Int16Array(2), 0);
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
      if (route === undefined || solution.spare[vehicleType] <= 0 || tripCount[route] > type.maxTrips) return;
      if (evaluator.admits(given, route, 0)) solution.assignVehicle(route, given);
    },
  };

  return {
    ...kernel,
    routes,
    unassigned,
    nodesOf,
    pick,
    /** In the order of `routes`. */
    itineraries: () => new Snapshot(instance, solution).take().itineraries(),
    changeAtRandom: () => changes[pick(["insert", "insert", "insert", ...Object.keys(changes)])](),
    /** Puts every stop somewhere, with no regard for cost or limits. */
    scatter() {
      for (const stop of unassigned()) {
        if (random.chance(0.75)) changes.insert(stop);
        if (routeOf[stop] === NONE) changes.open(stop);
        if (routeOf[stop] === NONE) changes.insert(stop);
        if (random.chance(0.2)) changes.reload();
      }
      state.unassigned = unassigned().filter((stop) => instance.stops[stop].skipCost === undefined).length;
      state.skipCost = unassigned().reduce((total, stop) => total + (instance.stops[stop].skipCost ?? 0), 0);
      state.rise(true);
      state.accept();
    },
  };
}
