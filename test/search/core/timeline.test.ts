import fc from "fast-check";
import { priceRoute } from "../../../src/model/route";
import { routeViolations } from "../../../src/model/violations";
import { anyProblem } from "../../support/arbitraries";
import { problemOf } from "../../support/problems";
import { workbench } from "../../support/search";

const TIME_RULES = ["times", "shifts", "release", "reloads", "depots", "ends", "open"];
const problems = anyProblem({ least: 4, most: 12, rules: TIME_RULES, always: ["windows"] }).filter(
  ({ distances }) => !distances.values.includes(Infinity),
);

test("a late truck goes back in time, so lateness at one stop is not counted again at the next", () => {
  const tenApart = [0, 1, 2].map((from) => [0, 1, 2].map((to) => (from === to ? 0 : 10)));
  const stops = [{ latest: 4 }, { latest: 15 }];
  const { core } = workbench(problemOf(tenApart, { stops, timing: { travel: 60, clock: false } }));
  const route = core.openRoute(0);
  core.insert(0, route);
  core.insert(1, 0);
  expect(core.timeWarp(route)).toBeCloseTo(6);
});

test("head and tail, joined at any node, give the plain schedule's verdict and one time warp", () => {
  const property = fc.property(problems, fc.nat(), (problem, seed) => {
    const { core, arrays, routes, nodesOf, itineraries, changeAtRandom } = workbench(problem, seed);
    for (let step = 0; step < 30; step++) {
      changeAtRandom();
      const days = itineraries();
      routes().forEach((route, index) => {
        const priced = priceRoute(problem, days[index]);
        const late = routeViolations(problem, priced).some(({ rule }) => rule === "time window" || rule === "shift");
        expect(core.timeWarp(route) > 0).toBe(late);
        if (!late) expect(core.durationOf(route, arrays.busy[route])).toBeCloseTo(priced.duration, 6);
        for (const node of nodesOf(route)) {
          expect(core.warpJoining(node, arrays.next[node])).toBeCloseTo(core.timeWarp(route), 6);
        }
      });
    }
  });
  fc.assert(property, { numRuns: 100 });
});
