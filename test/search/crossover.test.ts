import fc from "fast-check";
import { checkPlan } from "../../src/model/check";
import { range, sum } from "../../src/model/numbers";
import { comparePlans, costIn } from "../../src/model/objective";
import { stopsOf } from "../../src/model/problem";
import { complete } from "../../src/model/steps";
import { impossibleStops } from "../../src/model/unserved";
import { createExchange } from "../../src/search/crossover/exchange";
import { Pairs } from "../../src/search/crossover/pairs";
import { Parent } from "../../src/search/crossover/parent";
import { createSelector } from "../../src/search/crossover/selection";
import { createAnnealer } from "../../src/search/driver/annealer";
import { Driver } from "../../src/search/driver/driver";
import { Population } from "../../src/search/driver/population";
import { Instance } from "../../src/search/layout/instance";
import { parametersFor } from "../../src/search/parameters";
import { anyProblem } from "../support/arbitraries";
import { problemOf } from "../support/problems";
import { annealed, workbench } from "../support/search";

const days = (...trips) => trips.map((trip) => ({ vehicleType: 0, start: 0, trips: [trip] }));

test("plans are as far apart as the pairs of stops that they break, whichever way round a trip goes", () => {
  const distance = (one, other) => new Pairs(6, one).distanceTo(new Pairs(6, other));
  expect(distance(days([0, 1, 2], [3, 4, 5]), days([5, 4, 3], [0, 1, 2]))).toBe(0);
  expect(distance(days([0, 1, 2], [3, 4, 5]), days([0, 1, 5], [3, 4, 2]))).toBe(2);
});

test("an exchange keeps each stop once and overdraws no truck, and restoring brings the host back exactly", () => {
  const property = fc.property(anyProblem({ least: 10, most: 30, rules: true }), fc.nat(), (problem, seed) => {
    const [bench, other] = [seed, seed + 1].map((each) => workbench(problem, each));
    const { instance, core, arrays, hand, itineraries, routes } = bench;
    for (const each of [bench, other]) each.scatter();
    const [before, spare] = [itineraries(), [...arrays.spare]];
    const [host, donor] = [before, other.itineraries()].map((plan) => new Parent(instance, plan));
    fc.pre(routes().at(-1) === instance.stopCount + before.length - 1 && donor.routes.length > 0);
    const exchange = createExchange(bench);
    const select = createSelector(bench);
    for (const first of donor.routes.keys()) {
      arrays.touched.fill(0);
      const selection = select(host, donor, first, 3);
      const wanted = new Set([...host.stops.flat(), ...selection.donated.flatMap((route) => donor.stops[route])]);
      const unassigned = exchange.apply(host, donor, selection);
      const routed = itineraries().flatMap(({ trips }) => trips.flat().map((stop) => instance.nodeOf[stop]));
      expect([...routed, ...unassigned].sort()).toEqual([...wanted].sort());
      const rules = checkPlan(problem, "search", itineraries()).violations.map(({ rule }) => rule);
      expect(rules.filter((rule) => /fleet size|wrong|skill|trip limit/.test(rule))).toEqual([]);
      core.place(hand(unassigned), unassigned.length);
      exchange.restore(host);
      core.place(hand([]), 0);
      expect([itineraries(), [...arrays.spare]]).toEqual([before, spare]);
    }
  });
  fc.assert(property, { numRuns: 80 });
});

describe("crossing two plans, each of which is right on one side of the depot", () => {
  // Stops 0 and 1 lie together, as do 2 and 3, and so on: four pairs to the east, and four to the west.
  const points = [[0, 0], ...range(0, 16).map((stop) => [stop < 8 ? 100 : -100, 30 * ((stop % 8) >> 1) + (stop & 1)])];
  const lengths = points.map(([x, y]) => points.map((other) => Math.hypot(x - other[0], y - other[1])));
  const problem = problemOf(lengths, { fleet: [{ capacity: [2] }] });
  const right = (first) => range(0, 4).map((pair) => [first + 2 * pair, first + 2 * pair + 1]);
  const wrong = (first) => range(0, 4).map((pair) => [first + pair, first + pair + 4]);
  const priced = (plan) => checkPlan(problem, "search", plan);
  const [host, donor, ideal] = [
    days(...right(0), ...wrong(8)),
    days(...wrong(0), ...right(8)),
    days(...right(0), ...right(8)),
  ];

  function crossed(other, leastDistance) {
    // With no education, only the donor's routes can help.
    const tuning = parametersFor(problem, { educationStages: 0 });
    const budget = { seed: 1, iterations: 5000, deadline: Infinity };
    const driver = new Driver({ problem, impossible: [], start: priced(host), pool: [], budget, tuning });
    const task = driver.taskOn({ routes: host, unassigned: [] }, [Infinity], false, 0, 5000);
    const mating = { donors: [{ routes: other, cost: priced(other).cost }], routesDonated: 4, leastDistance };
    return complete(createAnnealer(new Instance(problem, stopsOf(problem), tuning))({ ...task, mating }));
  }

  test("gives one that is right on both", () => {
    const { best, exhausted } = crossed(donor, 0);
    expect(costIn(best.merit)).toBeCloseTo(priced(ideal).cost);
    expect(priced(best.routes).cost).toBeCloseTo(priced(ideal).cost);
    expect(exhausted).toBe(true);
  });

  test("does not make a copy of a better donor while they are to be kept apart", () => {
    expect(priced(crossed(ideal, 0).best.routes).cost).toBeCloseTo(priced(ideal).cost);
    expect(priced(crossed(ideal, 100).best.routes).cost).toBeCloseTo(priced(host).cost);
  });
});

test("an offspring that crowds another member has to beat it, and then takes its place and spares the parent", () => {
  const plan = (cost, ...trips) => ({ routes: days(...trips), merit: [cost, 0] });
  const population = new Population(6, [plan(10, [0, 1, 2, 3, 4, 5]), plan(20, [0, 2, 4], [1, 5, 3])]);
  const costs = () => population.members.map(({ merit }) => merit[0]);
  population.offer(plan(15, [0, 1, 2, 3, 5, 4]), 1, 3);
  expect(costs()).toEqual([10, 20]);
  population.offer(plan(9, [0, 1, 2, 3, 5, 4]), 1, 3);
  expect(costs()).toEqual([9, 20]);
  population.offer(plan(15, [0, 1, 2, 3, 5, 4]), 1, 0);
  expect(costs()).toEqual([9, 15]);
});

test("under any rules, crossing gives valid plans that cost what it says, and it often improves on hasty founders", async () => {
  const tuning = { foundingPerStop: 1, shortestFounding: 30, foundingShare: 0.1, mostMembers: 30, shortestRound: 10 };
  let gains = 0;
  const problems = anyProblem({ least: 30, most: 40, rules: true }).filter(({ rules }) => !rules.balance);
  const property = fc.asyncProperty(problems, async (problem) => {
    const priced = (routes) => checkPlan(problem, "search", routes);
    const beyondSearch = sum(impossibleStops(problem).map(({ stop }) => problem.stops[stop].skipCost ?? 0));
    function onTask({ mating, routes }, { best }) {
      if (!mating) return;
      const offspring = priced(best.routes);
      expect(offspring.violations).toEqual([]);
      expect(costIn(best.merit) + beyondSearch).toBeCloseTo(offspring.cost, 5);
      expect(comparePlans(problem, offspring, priced(routes))).toBeLessThanOrEqual(0);
      gains += +(offspring.cost < priced(routes).cost - 1e-6);
    }
    await annealed(problem, 12_000, { tuning: { ...tuning, shortestCrossing: 200, educationStages: 8 }, onTask });
  });
  await fc.assert(property, { numRuns: 55 });
  expect(gains).toBeGreaterThan(30);
});
