import type { Draft } from "./draft";
import { text, type Entry, type Line } from "./entry";
import type { LookName } from "./sheet";
import type { Steps } from "../../model/steps";

export type Align = "Text" | "Centre" | "Number";

export interface Column<Row> {
  readonly title: string;
  readonly align: Align;
  /** Undefined leaves the cell blank. */
  readonly entryOf: (row: Row) => Entry | undefined;
}

export function column<Row>(title: string, entryOf: Column<Row>["entryOf"], align: Align = "Number"): Column<Row> {
  return { title, align, entryOf };
}

/** A column for each product. */
export function loadColumns<Row>(
  titles: readonly string[],
  entriesOf: (row: Row) => readonly Entry[] | undefined,
): Column<Row>[] {
  return titles.map((title, product) => column(title, (row) => entriesOf(row)?.[product]));
}

/** The headings of an Excel table must differ, and two products may share a name. */
export function headingsOf<Row>(columns: readonly Column<Row>[]): Line {
  const seen = new Set<string>();
  return columns.map(({ title, align }, index) => {
    const plain = title.replace(/\s+/g, " ").slice(0, 200);
    const heading = seen.has(plain.toLowerCase()) ? `${plain} ${index + 1}` : plain;
    seen.add(heading.toLowerCase());
    return text(heading, `head${align}`);
  });
}

const LINE_LOOKS = {
  plain: { Text: "text", Centre: "centre", Number: "number" },
  shaded: { Text: "totalText", Centre: "totalCentre", Number: "totalNumber" },
  boxed: { Text: "boxedText", Centre: "boxedCentre", Number: "boxedNumber" },
} as const satisfies Record<string, Record<Align, LookName>>;

/** Each entry takes its column's look, in place: formulas know entries by identity. Links and text that runs on keep theirs. */
export function lineOf<Row>(
  columns: readonly Column<Row>[],
  row: Row,
  style: keyof typeof LINE_LOOKS = "plain",
): Entry[] {
  return columns.map(({ align, entryOf }) => {
    const entry = entryOf(row) ?? text("");
    return entry.url || entry.look === "runOn" ? entry : Object.assign(entry, { look: LINE_LOOKS[style][align] });
  });
}

export function* addRows<Row>(draft: Draft, columns: readonly Column<Row>[], rows: readonly Row[]): Steps {
  for (const row of rows) {
    draft.add(lineOf(columns, row));
    yield;
  }
}
