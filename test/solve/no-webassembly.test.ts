import { paper, solveHere } from "../support/problems";

test("where WebAssembly is refused, the other methods still give their plans, and a note says why the search did not", async () => {
  jest.spyOn(WebAssembly, "Module").mockImplementation(() => {
    throw new WebAssembly.CompileError("Refused by the page's policy.");
  });
  const { plans, best, notes } = await solveHere(paper());
  expect(plans.map(({ method }) => method)).toEqual(["tyagi", "savings"]);
  expect(best.violations).toEqual([]);
  expect(notes[0]).toContain("WebAssembly turned off");
});
