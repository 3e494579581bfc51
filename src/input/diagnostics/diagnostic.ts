import type { Block } from "../cells/address";
import type { Choices } from "../mapping/choices";

/** A note says what was understood, a warning that the plan may be wrong if a guess is, and an error that there is no plan. */
export type Level = "note" | "warning" | "error";

/** Something that only the user can supply. */
export type Question =
  "depot" | "depotAt" | "columns" | "distances" | "demands" | "fleet" | "speed" | "addresses" | "roads";

/** A way out, which the pane shows as a button with this label, and the command as a flag. */
export type Remedy = { readonly label: string } & (
  | { readonly kind: "choose"; readonly choices: Choices }
  | { readonly kind: "depot"; readonly name: string }
  | { readonly kind: "ask"; readonly question: Question }
);

export interface Diagnostic {
  /** Such as "depot-has-demand". */
  readonly code: string;
  readonly level: Level;
  /** An error's starts with its cell. */
  readonly message: string;
  readonly figures: Readonly<Record<string, unknown>>;
  readonly cell?: Block;
  readonly remedies: readonly Remedy[];
  /** The same for as long as the doubt is about the same thing, wherever its cells move. A warning is accepted by it. */
  readonly key: string;
}
