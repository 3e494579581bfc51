import fc from "fast-check";
import { anyProblem } from "../../support/arbitraries";
import { annealed } from "../../support/search";

test("the core finds the same plan whether or not it is compiled for the problem", async () => {
  const property = fc.asyncProperty(anyProblem({ least: 10, most: 30, rules: true }), async (problem) => {
    const [specialised, general] = await Promise.all(
      [0, 1000].map((specialisedFrom) => annealed(problem, 500, { tuning: { specialisedFrom } })),
    );
    expect(specialised).toEqual(general);
  });
  await fc.assert(property, { numRuns: 25 });
});
