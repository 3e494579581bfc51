import fc from "fast-check";
import { range } from "../../../src/model/numbers";
import { tripsOf } from "../../../src/model/plan";
import { complete } from "../../../src/model/steps";
import { newsOf } from "../../../src/taskpane/result/adjust/account";
import { canCarryOver, carryOver } from "../../../src/taskpane/result/adjust/carry-over";
import { draftOf, withLockToggled, withMove } from "../../../src/taskpane/result/adjust/draft";
import { memoOf, parseMemo } from "../../../src/taskpane/result/adjust/memo";
import { anyProblem } from "../../support/arbitraries";
import { tripNames } from "../../support/problems";
import { planOf, street, validPlan } from "./plans";

const [P1, P2, P3, P4] = range(0, 4);
const MORNING = street(4);
const DRAFT = draftOf(planOf(MORNING, [[[P2, P1]], [[P3, P4]]]));

/** By way of the workbook's settings. */
function carried(now, draft = DRAFT, before = MORNING) {
  return complete(carryOver(parseMemo(JSON.parse(JSON.stringify(memoOf(before, draft)))), now));
}

test("a late order goes where it costs least, though its row comes first", () => {
  const { stops, ...rest } = street(5);
  const now = { ...rest, stops: stops.toReversed() };
  const result = carried(now);
  expect(tripNames(now, result.draft.plan)).toEqual(["P2-P1", "P3-P5-P4"]);
  expect(newsOf(now, result)).toEqual(["Added P5 as stop 2 of trip 2 (Truck 2)."]);
});

test("undoing takes it off, and leaves the plan as it was", () => {
  const { plan, heldBack } = carried(street(5)).draft.last.undo;
  expect([tripNames(street(5), plan), [...heldBack]]).toEqual([["P2-P1", "P3-P4"], [4]]);
  expect(plan.unserved).toMatchObject([{ stop: 4, reason: "You took it off the plan." }]);
  expect(carried(MORNING).draft.last).toBeUndefined();
});

test("it keeps out of a locked trip, and is unserved if no other has room", () => {
  const locked = withLockToggled(DRAFT, 2);
  expect(tripNames(street(5), carried(street(5), locked).draft.plan)).toEqual(["P5-P2-P1", "P3-P4"]);
  const full = street(5, { fleet: [{ capacity: [2], count: 2 }] });
  expect(carried(full).draft.plan).toMatchObject({ unserved: [{ stop: 4, cause: "not found" }], violations: [] });
});

test("a cancelled order goes, and one that has grown stays where it is and shows as an overload", () => {
  const { stops, ...rest } = street(4, { stops: [{}, {}, { demand: [3] }] });
  const now = { ...rest, stops: stops.slice(1) };
  const result = carried(now);
  expect(tripNames(now, result.draft.plan)).toEqual(["P2", "P3-P4"]);
  expect(result.draft.plan.violations).toMatchObject([{ rule: "overload", trip: 2 }]);
  expect(newsOf(now, result)).toEqual(["No longer in your table: P1."]);
});

test("a stop that was taken off stays off, and the stops of a truck that has gone find others", () => {
  const off = withMove(MORNING, DRAFT, P1, { kind: "unserved" });
  const now = street(4, { fleet: [{ capacity: [3], count: 1 }] });
  const { plan } = carried(now, off).draft;
  expect(tripsOf(plan).map(({ stops }) => stops.toSorted())).toEqual([[P2, P3, P4]]);
  expect(plan.unserved).toMatchObject([{ stop: P1, cause: "left out" }]);
});

test("a damaged memo is none, and another table's is not carried over", () => {
  const memo = memoOf(MORNING, DRAFT);
  expect(parseMemo({ ...memo, days: [{ trips: "P1" }] })).toBeUndefined();
  expect(canCarryOver({ ...memo, stops: ["A", "B", "C", "D"] }, MORNING)).toBe(false);
});

test("under any rules, late orders move no other stop and break no rule", () =>
  fc.assert(
    fc.asyncProperty(anyProblem({ least: 4, most: 14, rules: true }), async (now) => {
      const before = { ...now, stops: now.stops.slice(0, -2) };
      const plan = await validPlan(before);
      const after = carried(now, draftOf(plan), before).draft.plan;
      const served = new Set(tripsOf(plan).flatMap(({ stops }) => stops));
      const earlier = (each) =>
        tripsOf(each)
          .map(({ route, stops }) => [route.truck, ...stops.filter((stop) => served.has(stop))])
          .filter((line) => line.length > 1);
      expect(earlier(after)).toEqual(earlier(plan));
      expect(after.violations).toEqual([]);
    }),
    { numRuns: 150 },
  ));
