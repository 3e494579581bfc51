import { SHEET_ROWS } from "../../input/cells/address";
import { blockOf, type Area, type Cell } from "../../input/cells/grid";
import { isNumeric, parseClock } from "../../input/cells/numerals";
import { range, sum } from "../../model/numbers";
import type { Draft } from "../sheet/draft";
import { f, joined, literal, spanOf, text, type Entry, type Formula } from "../sheet/entry";
import { fittedValue } from "../sheet/limits";
import { mapInSteps, type Steps } from "../../model/steps";
import { sameNumbers } from "./sums";

/** Text escapes sums, so the columns that hold some are copied, up to this many cells. */
const MOST_COPIED_CELLS = 40_000;

/** Each run of columns adds tests to one formula, which has a greatest length. */
const MOST_RUNS = 8;

/** Excel gives an error in its own language: #N/A, #ÜBERLAUF!, #¡VALOR!, #Н/Д. */
const ERROR = /^#[¡¿]?[\p{Lu}\p{Lo}\p{Lm}/0_.]+[!?]?$/u;

const UNCHANGED = "unchanged";
export const CHANGED = "CHANGED";

interface Column {
  /** Below its heading. */
  texts: number;
  storedAsText: number;
  hasError: boolean;
}

/** A cell that says whether a table still holds what it held when it was read, and has gained no row. */
export function* watch(draft: Draft, title: string, area: Area): Steps<Entry> {
  const columns = yield* survey(area);
  const sound = runsOf(area, (column) => !columns[column].hasError);
  if (sound.length === 0 || sound.length > MOST_RUNS) return text("not watched: has errors");
  const fewCells = area.height * area.width <= MOST_COPIED_CELLS;
  if (
    !fewCells &&
    sum(columns.map((column) => column.storedAsText)) > Math.max(MOST_COPIED_CELLS, area.height + area.width)
  )
    return text("not watched: stored as text");

  const tests = sameRows(area);
  for (const run of sound) tests.push(...(yield* sameNumbers(run)));
  for (const run of textRuns(area, columns)) tests.push(yield* sameAsCopy(draft, title, run));
  const formula = f`IF(IFERROR(AND(${joined(tests, ",")}),FALSE),${literal(UNCHANGED)},${literal(CHANGED)})`;
  return { value: UNCHANGED, formula, look: "text" };
}

function* survey({ grid, top, left, height, width }: Area): Steps<Column[]> {
  const columns = range(0, width).map(() => ({ texts: 0, storedAsText: 0, hasError: false }));
  const surveyRow = (row: number): void => {
    for (let at = 0; at < width; at++) {
      const cell = grid.cell(top + row, left + at);
      if (typeof cell === "number" || cell === "") continue;
      if (ERROR.test(cell)) columns[at].hasError = true;
      if (row > 0 || height === 1) columns[at].texts++;
      if (isNumeric(cell) || parseClock(cell) !== undefined) columns[at].storedAsText++;
    }
  };
  for (let row = 0; row < height; row++) {
    surveyRow(row);
    yield;
  }
  return columns;
}

/** The neighbouring columns that are wanted, as areas. */
function runsOf(area: Area, wanted: (column: number) => boolean): Area[] {
  const runs: Area[] = [];
  for (const column of range(0, area.width).filter(wanted)) {
    const last = runs.at(-1);
    if (last && last.left + last.width === area.left + column)
      runs[runs.length - 1] = { ...last, width: last.width + 1 };
    else runs.push({ ...area, left: area.left + column, width: 1 });
  }
  return runs;
}

/** The columns to copy: from the left, as many of those with text as there is room for. */
function textRuns(area: Area, columns: readonly Column[]): Area[] {
  const withText = range(0, area.width).filter((column) => columns[column].texts > 0 && !columns[column].hasError);
  const chosen = new Set(withText.slice(0, Math.floor(MOST_COPIED_CELLS / area.height)));
  const runs = runsOf(area, (column) => chosen.has(column));
  if (runs.length <= MOST_RUNS) return runs;
  const fewCells = area.height * area.width <= MOST_COPIED_CELLS;
  return (fewCells ? runsOf(area, (column) => !columns[column].hasError) : runs).slice(0, MOST_RUNS);
}

/**
 * Excel stretches a reference over rows that are inserted inside it, so one that reaches a row beyond each end of the table
 * also takes in a row inserted just above or below. A row that is typed below shows in the count of filled cells.
 */
function sameRows(area: Area): Formula[] {
  const block = blockOf(area);
  const [top, end] = [Math.max(0, block.top - 1), Math.min(SHEET_ROWS, block.top + block.height + 1)];
  const tests = [f`ROWS(${{ ...block, top, height: end - top }})=${end - top}`];
  if (end === block.top + block.height) return tests;
  const below = { ...block, top: end - 1, height: 1 };
  const { grid, left, width } = area;
  const next = area.top + area.height;
  const wasFilled =
    next < grid.height ? range(left, left + width).some((column) => grid.cell(next, column) !== "") : grid.filledBelow;
  // Text from "0" on leaves out spaces, and formulas that give "".
  return wasFilled ? tests : [...tests, f`COUNT(${below})+SUMPRODUCT((${below}>="0")*1)=0`];
}

function* sameAsCopy(draft: Draft, title: string, area: Area): Steps<Formula> {
  const { grid, top, left, height, width } = area;
  // Excel's own TRUE is not the text "TRUE" that we read for it, and a text may be too long to copy.
  const isComparable = (cell: Cell): boolean =>
    !["", "TRUE", "FALSE"].includes(String(cell)) && fittedValue(cell) === cell;
  let filled = 0;
  draft.workings.push([text(`${title}, as read`, "quiet")]);
  const lines = yield* mapInSteps(range(top, top + height), (row) => {
    const line = range(left, left + width).map((column): Entry => ({ value: grid.cell(row, column), look: "quiet" }));
    filled += line.filter(({ value }) => isComparable(value)).length;
    draft.workings.push(line);
    return line;
  });
  const [cells, copy] = [blockOf(area), spanOf([lines[0][0], lines[height - 1][width - 1]])];
  return f`SUMPRODUCT((${cells}=${copy})*(${copy}<>""))>=${filled},SUMPRODUCT((${cells}>="0")*(${copy}=""))=0`;
}
