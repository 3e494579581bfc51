import { matchHeading } from "../../headings/match";
import type { Roles } from "../../headings/roles";
import type { Column } from "../../mapping/mapping";
import type { Role } from "../../mapping/roles";

/** Nothing is known of it, by choice or by heading. */
export function isUnknown({ role, choice, resembles, heading }: Column): boolean {
  return (
    role === "ignore" &&
    !choice &&
    !resembles &&
    matchHeading(heading, "stops").every(({ strength }) => strength === "weak")
  );
}

/** It holds numbers or times, and has no role yet. */
export function isSpareFigure({ role, choice, values }: Column): boolean {
  return role === "ignore" && !choice && (values.holds === "number" || values.holds === "clock");
}

/** What its heading suggests first, however weakly. */
export function fieldUnder({ heading }: Column): Roles["stops"] | undefined {
  return matchHeading(heading, "stops").at(0)?.role;
}

/** Each two columns that stand side by side. */
export function neighboursIn(columns: readonly Column[]): [Column, Column][] {
  return columns
    .slice(1)
    .flatMap((second, at) => (second.line === columns[at].line + 1 ? [[columns[at], second]] : []));
}

export function assign(columns: readonly Column[], roles: readonly Role[]): void {
  roles.forEach((role, at) => {
    if (columns[at].role !== role) Object.assign(columns[at], { role, basis: "guessed", resembles: undefined });
  });
}
