import { matchHeading } from "../../headings/match";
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

export function assign(columns: readonly Column[], roles: readonly Role[]): void {
  roles.forEach((role, at) => {
    if (columns[at].role !== role) Object.assign(columns[at], { role, basis: "guessed", resembles: undefined });
  });
}
