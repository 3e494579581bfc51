import { withChoices, type Choices, type ColumnChoice } from "../../../input/mapping/choices";
import type { TableListing } from "../../../input/mapping/listing";
import { REPEATABLE } from "../../../input/mapping/roles";
import type { Saved } from "./saved";

type Chosen = Pick<Saved, "form" | "choices">;

/** The form and the choices, after the user has changed a drop-down or taken a remedy. */
export function withChoice(
  { form, choices, tables }: Chosen & { readonly tables: readonly TableListing[] },
  { depotAt = form.depotAt, leaveOutZero = form.leaveOutZero, ...change }: Choices,
): Chosen {
  const isLettered = ({ table, column }: ColumnChoice): boolean =>
    tables
      .filter(({ kind }) => kind === (table ?? kind))
      .some(({ columns }) =>
        columns.some(({ key, letter, heading }) => column === key && key === letter && key !== heading),
      );
  const columns = (change.columns ?? []).map((choice) => (isLettered(choice) ? { ...choice, lettered: true } : choice));
  // A role that only one column can have passes to the new one.
  const isTaken = ({ table, role }: ColumnChoice): boolean =>
    !REPEATABLE.includes(role) && columns.some((other) => other.table === table && other.role === role);
  const standing = { ...choices, columns: choices.columns?.filter((choice) => !isTaken(choice)) };
  return { form: { ...form, depotAt, leaveOutZero }, choices: withChoices(standing, { ...change, columns }) };
}
