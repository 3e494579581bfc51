import fc from "fast-check";
import { checkPlan } from "../../../src/model/check";
import { range } from "../../../src/model/numbers";
import { createEjectionChain } from "../../../src/search/operators/ejection-chain";
import { createOrdering } from "../../../src/search/operators/ordering";
import { createRuinAndRecreate } from "../../../src/search/operators/ruin-and-recreate";
import { createRuin } from "../../../src/search/operators/string-removal";
import { createSwapStar } from "../../../src/search/operators/swap-star";
import { createTripMoves } from "../../../src/search/operators/trip-moves";
import { createTwoOpt } from "../../../src/search/operators/two-opt";
import { createVehicleSwap } from "../../../src/search/operators/vehicle-swap";
import { anyProblem } from "../../support/arbitraries";
import { problemOf } from "../../support/problems";
import { workbench } from "../../support/search";

/** The search may break limits for a while, but never these rules. */
const NEVER_BROKEN = ["repeated stop", "fleet size", "wrong depot", "wrong truck", "missing skill", "trip limit"];

/** For each operator: whether a ruin comes first, and how to make it and use it at a stop. */
const OPERATORS = {
  "string removal": [false, (_, ruin) => ruin.around],
  "2-opt": [true, createTwoOpt],
  "the trip moves": [true, (bench, ruin) => createTripMoves(bench, ruin)?.rearrange],
  "the vehicle swap": [true, createVehicleSwap],
  "SWAP*": [false, createSwapStar],
  "the ejection chain": [false, createEjectionChain],
};

test.each(Object.keys(OPERATORS))(
  "%s changes routes, and keeps each stop exactly once, on a route or removed",
  (name) => {
    const [afterRuin, create] = OPERATORS[name];
    let changes = 0;
    const property = fc.property(anyProblem({ least: 6, most: 25, rules: true }), fc.nat(), (problem, seed) => {
      const bench = workbench(problem, seed);
      const { instance, state, itineraries } = bench;
      const ruin = createRuin(bench);
      const operator = create(bench, ruin);
      ruin.suit(4, 3);
      bench.scatter();
      const routed = itineraries().flatMap((day) => day.trips.flat());
      for (const centre of routed.map((stop) => instance.nodeOf[stop])) {
        ruin.begin();
        if (afterRuin) ruin.around(centre);
        const before = JSON.stringify(itineraries());
        operator?.(centre, 1000);
        if (afterRuin) ruin.evict();
        createTripMoves(bench, ruin)?.dropEmptyTrips();
        const days = itineraries();
        changes += +(JSON.stringify(days) !== before);
        const removed = [...ruin.removed.subarray(0, ruin.removedCount)].map((node) => instance.stopOf[node]);
        expect([...days.flatMap((day) => day.trips.flat()), ...removed].sort()).toEqual(routed.toSorted());
        expect(checkPlan(problem, "search", days).violations.filter(({ rule }) => NEVER_BROKEN.includes(rule))).toEqual(
          [],
        );
        state.rise(true);
        state.reject();
      }
    });
    fc.assert(property, { numRuns: 40 });
    expect(changes).toBeGreaterThan(20);
  },
);

test("two trucks can trade routes although one may not serve a stop, which is then taken out", () => {
  const apart = range(0, 4).map((from) => range(0, 4).map((to) => Math.abs(from - to)));
  const stops = [{ vehicleTypes: [0] }, {}, {}];
  const bench = workbench(problemOf(apart, { stops, fleet: [{ count: 1 }, { count: 1 }] }));
  const { solution, itineraries } = bench;
  solution.insert(0, solution.openRoute(0));
  solution.insert(1, 0);
  solution.insert(2, solution.openRoute(1));
  const swap = createVehicleSwap(bench);
  expect(range(0, 20).some(() => swap())).toBe(true);
  const ruin = createRuin(bench);
  ruin.evict();
  expect([...ruin.removed.subarray(0, ruin.removedCount)]).toEqual([0]);
  expect(itineraries()).toMatchObject([
    { vehicleType: 1, trips: [[1]] },
    { vehicleType: 0, trips: [[2]] },
  ]);
});

test("ordering loses no stop", () => {
  const property = fc.property(anyProblem({ most: 20, rules: true }), fc.nat(), (problem, seed) => {
    const stops = Int16Array.from(problem.stops.keys());
    createOrdering(workbench(problem, seed))(stops, stops.length);
    expect([...stops.sort()]).toEqual(range(0, stops.length));
  });
  fc.assert(property, { numRuns: 30 });
});

test("a whole iteration keeps count of the stops left out, and never raises the cost by more than it is allowed", () => {
  const property = fc.property(anyProblem({ least: 6, most: 25, rules: true }), fc.nat(), (problem, seed) => {
    const bench = workbench(problem, seed, { chainChance: 0.2 });
    const { instance, state, evaluator, routes, unassigned } = bench;
    const step = createRuinAndRecreate(bench);
    step.absenceCost.set(instance.stops.map((stop) => stop.skipCost ?? 1e6));
    step.begin(unassigned());
    const total = (nodes, figures) => nodes.reduce((sum, node) => sum + figures[node], 0);
    const charged = () => total(routes(), evaluator.penalised) + total(unassigned(), step.absenceCost);
    for (let iteration = 0; iteration < 100; iteration++) {
      const before = charged();
      if (step.attempt(5)) state.accept();
      else state.reject();
      const optional = unassigned().filter((stop) => instance.stops[stop].skipCost !== undefined);
      expect(charged()).toBeLessThan(before + 5.001);
      expect(state.unassigned).toBe(unassigned().length - optional.length);
      expect(state.skipCost).toBeCloseTo(total(optional, step.absenceCost));
    }
    const routed = bench.itineraries().flatMap((day) => day.trips.flat());
    expect(new Set(routed).size).toBe(routed.length);
    expect(routed.length + unassigned().length).toBe(problem.stops.length);
  });
  fc.assert(property, { numRuns: 60 });
});
