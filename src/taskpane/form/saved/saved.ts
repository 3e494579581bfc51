import type { Picked } from "../../../excel/ranges/follow";
import type { SheetNames } from "../../../excel/settings";
import type { Choices, ColumnChoice } from "../../../input/mapping/choices";
import { BLANK_FORM, type Form, type RangeField } from "../form";

export interface SavedColumn extends ColumnChoice {
  /** It has no heading, so it goes by its letter, which holds only while the table's columns stay put. */
  readonly lettered?: boolean;
}

/** The depot's coordinates and the leaving out of places have boxes in the form. */
export interface SavedChoices extends Omit<Choices, "depotAt" | "leaveOutZero"> {
  readonly columns?: readonly SavedColumn[];
}

/** All that the pane keeps in a workbook. */
export interface Saved {
  readonly form: Form;
  readonly choices: SavedChoices;
  /** The keys of the warnings that the user has accepted. */
  readonly accepted: readonly string[];
  /** The areas of each box that holds an address, once they have been looked at. */
  readonly anchors: Partial<Record<RangeField, readonly Picked[]>>;
  /** The sheets' names when that was. */
  readonly sheets: SheetNames;
  /** What other parts of the pane keep, each under its own name. People publish workbooks, so never a key. */
  readonly parts: Readonly<Record<string, unknown>>;
}

export const NOTHING_SAVED: Saved = { form: BLANK_FORM, choices: {}, accepted: [], anchors: {}, sheets: {}, parts: {} };
