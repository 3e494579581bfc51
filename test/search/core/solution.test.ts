import fc from "fast-check";
import { priceRoute } from "../../../src/model/route";
import { routeViolations } from "../../../src/model/violations";
import { anyProblem } from "../../support/arbitraries";
import { workbench } from "../../support/search";

const problems = anyProblem({ least: 4, most: 14, rules: true });

/** Makes random changes, keeps some and undoes others, and checks after each. */
function afterAnyChanges(check) {
  const property = fc.property(problems, fc.nat(), (problem, seed) => {
    const bench = workbench(problem, seed);
    for (let step = 0; step < 40; step++) {
      for (let count = 1 + bench.random.below(3); count > 0; count--) bench.changeAtRandom();
      bench.core.rise(bench.random.chance(0.5));
      if (bench.random.chance(0.3)) bench.core.reject();
      else bench.core.accept();
      for (const route of bench.routes()) bench.core.settle(route, true);
      check(problem, bench);
    }
  });
  fc.assert(property, { numRuns: 120 });
}

test("after any changes, a route breaks a limit just when the checker says so, and else costs what the checker says", () => {
  afterAnyChanges((problem, { arrays, routes, itineraries }) => {
    const days = itineraries();
    routes().forEach((route, index) => {
      const priced = priceRoute(problem, days[index]);
      const valid = routeViolations(problem, priced).length === 0;
      expect(arrays.broken[route] === 0).toBe(valid);
      if (!valid) return;
      expect(arrays.cost[route]).toBeCloseTo(priced.cost, 6);
      expect(arrays.duration[route]).toBeCloseTo(priced.duration, 6);
    });
  });
});

test("the counts of spare trucks and of broken routes follow any changes", () => {
  afterAnyChanges((problem, { core, arrays, routes, itineraries }) => {
    const used = itineraries().map((day) => day.vehicleType);
    const spare = problem.fleet.map(({ count }, type) => count - used.filter((each) => each === type).length);
    expect([...arrays.spare]).toEqual(spare);
    expect(core.brokenRoutes.value).toBe(routes().filter((route) => arrays.broken[route]).length);
  });
});

test("undoing any changes restores the routes, their totals and their times exactly", () => {
  const property = fc.property(problems, fc.nat(), (problem, seed) => {
    const { core, arrays, routes, nodesOf, itineraries, unassigned, ...bench } = workbench(problem, seed);
    const warpJoining = (before, after) => bench.instance.features.windows && core.warpJoining(before, after);
    const picture = () => ({
      days: itineraries(),
      unassigned: unassigned(),
      spare: [...arrays.spare],
      routes: routes().map((route) => [arrays.length[route], arrays.busy[route], arrays.penalised[route]]),
      nodes: routes()
        .flatMap(nodesOf)
        .map((node) => [
          ...["previous", "routeOf", "tripOf", "site", "legOut", "nextTrip", "tripStops"].map(
            (field) => arrays[field][node],
          ),
          arrays.peak[node * problem.products.length],
          warpJoining(node, routes()[0]),
          warpJoining(arrays.previous[routes()[0] + bench.instance.routeSlots], node),
        ]),
    });
    bench.scatter();
    const before = picture();
    for (let round = 0; round < 10; round++) {
      for (let count = 0; count <= round; count++) bench.changeAtRandom();
      core.rise(false);
      core.reject();
      expect(picture()).toEqual(before);
    }
  });
  fc.assert(property, { numRuns: 120 });
});
