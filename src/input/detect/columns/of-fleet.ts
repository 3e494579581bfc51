import { holdsDates } from "../../cells/profile";
import { matchHeading } from "../../headings/match";
import { isUnlimited } from "../../headings/values";
import type { Column } from "../../mapping/mapping";
import { type Recognised, type Verdict, firstVerdict, holds, holdsWindows, isFlag } from "./verdicts";

const AXES = ["latitude", "longitude", "x", "y", "coordinates"] as const;

export function recogniseFleetColumn({ heading, values }: Column): Recognised {
  const candidates = matchHeading(heading, "fleet");
  const numeric = holds(values, "number") || values.cells.every(isUnlimited);
  const found = firstVerdict(candidates, ({ role, strength }): Verdict => {
    const sure = strength !== "weak";
    switch (role) {
      case "name":
      case "id":
      case "has":
        return role;
      case "start":
      case "end":
        return holds(values, "clock") ? (role === "start" ? "earliest" : "latest") : role;
      case "earliest":
      case "latest":
      case "window":
        if (holdsWindows(values)) return "window";
        return role !== "window" && holds(values, "number", "clock") && !holdsDates(values) ? role : undefined;
      case "capacity":
        return numeric || strength === "exact" ? role : undefined;
      case "count":
        return numeric || values.cells.every(isFlag) || strength === "exact" ? role : undefined;
      case "notes":
      case "unrelated":
        return {
          resembles:
            holds(values, "number") && values.numbers.some((number) => number !== 1) && /multipl|factor/i.test(heading)
              ? "figure"
              : undefined,
        };
      case "cost":
        return numeric || holds(values, "money") ? { resembles: "fixedCost" } : undefined;
      default: {
        const suits =
          numeric || holds(values, "money") || (role === "maxDuration" && holds(values, "clock", "duration"));
        return strength === "exact" || ((sure || role === "fixedCost") && suits)
          ? role
          : suits
            ? { resembles: role }
            : undefined;
      }
    }
  });
  const axis = matchHeading(heading, "stops").find(({ role }) => AXES.some((each) => each === role));
  if (axis && axis.strength !== "weak" && holds(values, "number", "pair"))
    return { role: "ignore", resembles: "coordinates" };
  const isFigure = holds(values, "number", "money") && !values.countsUp;
  return (
    found ?? { role: "ignore", resembles: isFigure ? "figure" : holds(values, "clock", "window") ? "time" : undefined }
  );
}
