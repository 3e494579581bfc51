import type { Diagnostic } from "../../input/diagnostics/diagnostic";
import type { InputError } from "../../input/errors";
import type { Input } from "../../input/input";
import type { TableListing } from "../../input/mapping/listing";
import type { Candidate } from "./cells/selected";
import type { Form } from "./form";
import { NOTHING_SAVED, type Saved } from "./saved/saved";

/** The parts of the form that fold away. */
export type FoldName = "tables" | "options" | "plan";

/** What came of the last look at the form's cells. */
export interface Understanding {
  readonly tables: readonly TableListing[];
  readonly diagnostics: readonly Diagnostic[];
  readonly preview?: Input;
  /** Of the preview. A run is out of date once this differs from what it was at the run's reading. */
  readonly fingerprint?: string;
  /** Why there is no preview. */
  readonly refusal?: InputError;
}

export interface FormState extends Saved, Understanding {
  /** "waiting" while Excel will not let the saved inputs be read. */
  readonly phase: "opening" | "waiting" | "open";
  readonly emptyWorkbook: boolean;
  /** The user has done something that the preview does not show yet. */
  readonly behind: boolean;
  readonly unfolded: readonly FoldName[];
  /** A selection that the user may want as an input. */
  readonly offer?: Candidate;
  /** A remedy has sent the user here, so it takes the focus. */
  readonly asked?: keyof Form | "tables";
}

export const NOT_UNDERSTOOD: Understanding = {
  tables: [],
  diagnostics: [],
  preview: undefined,
  fingerprint: undefined,
  refusal: undefined,
};

export const FIRST_STATE: FormState = {
  ...NOTHING_SAVED,
  ...NOT_UNDERSTOOD,
  phase: "opening",
  emptyWorkbook: false,
  behind: true,
  unfolded: [],
};

/** The table that says which places there are: their distances, or a list with their coordinates. */
export function mainTable(tables: readonly TableListing[]): TableListing | undefined {
  return tables.find(({ kind }) => kind === "distances") ?? tables.find(({ kind }) => kind === "stops");
}
