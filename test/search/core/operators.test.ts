import fc from "fast-check";
import { checkPlan } from "../../../src/model/check";
import { range } from "../../../src/model/numbers";
import { anyProblem } from "../../support/arbitraries";
import { problemOf } from "../../support/problems";
import { workbench } from "../../support/search";

/** The search may break limits for a while, but never these rules. */
const NEVER_BROKEN = ["repeated stop", "fleet size", "wrong depot", "wrong truck", "missing skill", "trip limit"];

/** For each operator: whether a ruin comes first, and its name in the core. */
const OPERATORS = {
  "string removal": [false, "around"],
  "2-opt": [true, "twoOpt"],
  "the trip moves": [true, "rearrangeTrips"],
  "the vehicle swap": [true, "swapVehicles"],
  "SWAP*": [false, "swapStar"],
  "the ejection chain": [false, "ejectionChain"],
};

test.each(Object.keys(OPERATORS))(
  "%s changes routes, and keeps each stop exactly once, on a route or removed",
  (name) => {
    const [afterRuin, operator] = OPERATORS[name];
    let changes = 0;
    const property = fc.property(anyProblem({ least: 6, most: 25, rules: true }), fc.nat(), (problem, seed) => {
      const bench = workbench(problem, seed);
      const { instance, core, itineraries } = bench;
      fc.pre(operator !== "rearrangeTrips" || instance.features.reloads);
      core.suit(4, 3);
      bench.scatter();
      const routed = itineraries().flatMap((day) => day.trips.flat());
      for (const centre of routed.map((stop) => instance.nodeOf[stop])) {
        core.beginRuin();
        if (afterRuin) core.around(centre);
        const before = JSON.stringify(itineraries());
        core[operator](centre, 1000);
        if (afterRuin) core.evict();
        core.dropEmptyTrips();
        const days = itineraries();
        changes += +(JSON.stringify(days) !== before);
        const removed = bench.removed().map((node) => instance.stopOf[node]);
        expect([...days.flatMap((day) => day.trips.flat()), ...removed].sort()).toEqual(routed.toSorted());
        expect(checkPlan(problem, "search", days).violations.filter(({ rule }) => NEVER_BROKEN.includes(rule))).toEqual(
          [],
        );
        core.rise(true);
        core.reject();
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
  const { core, itineraries } = bench;
  core.insert(0, core.openRoute(0));
  core.insert(1, 0);
  core.insert(2, core.openRoute(1));
  expect(range(0, 20).some(() => core.swapVehicles())).toBe(true);
  core.evict();
  expect(bench.removed()).toEqual([0]);
  expect(itineraries()).toMatchObject([
    { vehicleType: 1, trips: [[1]] },
    { vehicleType: 0, trips: [[2]] },
  ]);
});

test("ordering loses no stop", () => {
  const property = fc.property(anyProblem({ most: 20, rules: true }), fc.nat(), (problem, seed) => {
    const { core, arrays, hand } = workbench(problem, seed);
    const stops = [...problem.stops.keys()];
    core.order(hand(stops), stops.length);
    expect([...arrays.handed.slice(0, stops.length).sort()]).toEqual(stops);
  });
  fc.assert(property, { numRuns: 30 });
});

test("a whole iteration keeps count of the stops left out, and never raises the cost by more than it is allowed", () => {
  const property = fc.property(anyProblem({ least: 6, most: 25, rules: true }), fc.nat(), (problem, seed) => {
    const bench = workbench(problem, seed, { chainChance: 0.2 });
    const { instance, core, arrays, hand, routes, unassigned } = bench;
    arrays.absenceCost.set(instance.stops.map((stop) => stop.skipCost ?? 1e6));
    core.begin(hand(unassigned()), unassigned().length, Infinity);
    const total = (nodes, figures) => nodes.reduce((sum, node) => sum + figures[node], 0);
    const charged = () => total(routes(), arrays.penalised) + total(unassigned(), arrays.absenceCost);
    for (let iteration = 0; iteration < 100; iteration++) {
      const before = charged();
      if (core.attempt(5, false)) core.accept();
      else core.reject();
      const optional = unassigned().filter((stop) => instance.stops[stop].skipCost !== undefined);
      expect(charged()).toBeLessThan(before + 5.001);
      expect(core.unassigned.value).toBe(unassigned().length - optional.length);
      expect(core.skipped.value).toBeCloseTo(total(optional, arrays.absenceCost));
    }
    const routed = bench.itineraries().flatMap((day) => day.trips.flat());
    expect(new Set(routed).size).toBe(routed.length);
    expect(routed.length + unassigned().length).toBe(problem.stops.length);
  });
  fc.assert(property, { numRuns: 60 });
});
