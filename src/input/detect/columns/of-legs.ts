import { matchHeading } from "../../headings/match";
import type { Column } from "../../mapping/mapping";
import { type Recognised, type Verdict, firstVerdict, holds } from "./verdicts";

export function recogniseLegColumn({ heading, values }: Column): Recognised {
  const found = firstVerdict(matchHeading(heading, "legs"), ({ role }): Verdict => {
    if (role === "from" || role === "to") return holds(values, "clock") ? undefined : role;
    return role === "cost" ? { resembles: "cost" } : role === "unrelated" ? {} : role;
  });
  const field = matchHeading(heading, "stops").at(0);
  return (
    found ?? { role: "ignore", resembles: field?.role === "demand" && field.strength !== "weak" ? "demand" : undefined }
  );
}
