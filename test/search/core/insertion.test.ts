import fc from "fast-check";
import { NONE } from "../../../src/search/core/constants";
import { legReader } from "../../../src/search/layout/legs";
import { anyProblem, RULES } from "../../support/arbitraries";
import { workbench } from "../../support/search";

/** Few rules at a time as well as many, since the plainest problems take a path of their own. */
const problems = fc.oneof(
  anyProblem({ least: 4, most: 14, rules: true }),
  ...RULES.map((rule) => anyProblem({ least: 4, most: 14, always: [rule] })),
);

test("an insertion adds to the penalised cost just what it said it would", () => {
  const property = fc.property(problems, fc.nat(), (problem, seed) => {
    const bench = workbench(problem, seed);
    const { core, arrays, unassigned, pick } = bench;
    for (let step = 0; step < 40; step++) {
      bench.changeAtRandom();
      core.rise(false);
      core.accept();
      const stop = pick(unassigned());
      if (stop === undefined) continue;
      const quoted = core.insertBest(stop, Infinity, true);
      expect(arrays.routeOf[stop] !== NONE).toBe(quoted < Infinity);
      if (quoted < Infinity) expect(core.rise(true)).toBeCloseTo(quoted, 6);
      core.reject();
    }
  });
  fc.assert(property, { numRuns: 300 });
});

/** Under the others a detour can lower some charge, so the shortlist is only a good guess. */
const FORESEEN = ["costs", "maxDistance", "maxStops", "windows", "depots", "ends", "pickups", "skills"];

test("the shortlist misses no detour that pricing every one in full would find cheaper", () => {
  const property = fc.property(anyProblem({ least: 4, most: 14, rules: FORESEEN }), fc.nat(), (problem, seed) => {
    const bench = workbench(problem, seed, { blink: 0, fewestTried: 100, mostTried: 100 });
    const { core, unassigned, routes, nodesOf } = bench;
    core.drawBlink();
    const { next, site, legOut } = bench.arrays;
    const leg = legReader(bench.instance.legs);
    const isDetour = (stop, node) => leg(site[node], stop) + leg(stop, site[next[node]]) >= legOut[node];
    for (let step = 0; step < 20; step++) {
      bench.changeAtRandom();
      core.rise(false);
      core.accept();
      for (const stop of unassigned().slice(0, 2)) {
        const places = routes()
          .flatMap(nodesOf)
          .filter((node) => isDetour(stop, node));
        const prices = places.map((node) => core.priceInsertion(stop, node, Infinity));
        expect(core.insertBest(stop, Infinity, true)).toBeLessThanOrEqual(Math.min(...prices) + 1e-6);
        core.reject();
      }
    }
  });
  fc.assert(property, { numRuns: 150 });
});

test("an insertion that would cost more than its bound changes nothing", () => {
  const property = fc.property(problems, fc.nat(), (problem, seed) => {
    const bench = workbench(problem, seed, { blink: 0 });
    const { core, unassigned, itineraries } = bench;
    for (let step = 0; step < 4; step++) bench.changeAtRandom();
    core.rise(false);
    core.accept();
    const [before, stop] = [itineraries(), unassigned().at(0)];
    fc.pre(stop !== undefined);
    expect(core.insertBest(stop, -1e9, true)).toBe(Infinity);
    expect(itineraries()).toEqual(before);
  });
  fc.assert(property, { numRuns: 30 });
});
