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
  const { solution } = workbench(problemOf(tenApart, { stops, timing: { travel: 60, clock: false } }));
  const route = solution.openRoute(0);
  solution.insert(0, route);
  solution.insert(1, 0);
  expect(solution.timeline.timeWarp(route)).toBeCloseTo(6);
});

test("head and tail, joined at any node, give the plain schedule's verdict and one time warp", () => {
  const property = fc.property(problems, fc.nat(), (problem, seed) => {
    const { solution, routes, nodesOf, itineraries, changeAtRandom } = workbench(problem, seed);
    const { timeline, links } = solution;
    for (let step = 0; step < 30; step++) {
      changeAtRandom();
      const days = itineraries();
      routes().forEach((route, index) => {
        const priced = priceRoute(problem, days[index]);
        const late = routeViolations(problem, priced).some(({ rule }) => rule === "time window" || rule === "shift");
        expect(timeline.timeWarp(route) > 0).toBe(late);
        if (!late) expect(timeline.duration(route, links.busy[route])).toBeCloseTo(priced.duration, 6);
        for (const node of nodesOf(route)) {
          expect(timeline.probes.warpJoining(node, links.next[node])).toBeCloseTo(timeline.timeWarp(route), 6);
        }
      });
    }
  });
  fc.assert(property, { numRuns: 100 });
});
