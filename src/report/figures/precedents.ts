import { areaOfCell, blockOf, cellAt, type Ref } from "../../input/cells/grid";
import { EARTH_RADIUS } from "../../model/globe";
import type { Measured, Source } from "../../input/sources";
import { numeralAt } from "../../input/cells/values";
import { compare, sum } from "../../model/numbers";
import { f, joined, literal, type Formula } from "../sheet/entry";

interface Reckoning {
  readonly formula: Formula;
  readonly value: number;
}

/** Times that Excel holds as days are read to this many decimals of a minute. */
const READ_DECIMALS = 4;

/** A formula that gets `value` from the user's cells, in units of `per`. There is none where it would give anything else. */
export function formulaFor(value: number, source: Source | undefined, per = 1): Formula | undefined {
  const found = source && reckon(source, per);
  if (!found) return undefined;
  if (compare(found.value, value / per) === 0) return found.formula;
  const whole = reckon(source, 1)!;
  if (compare(Number(whole.value.toFixed(READ_DECIMALS)), value) !== 0) return undefined;
  return [f`ROUND(${whole.formula},${READ_DECIMALS})`, per === 1 ? [] : f`/${per}`];
}

/** A formula for a leg's length, from a cell or from coordinates. */
export function distanceFormula(value: number, source: Source | Measured): Formula | undefined {
  if (!("geometry" in source)) return formulaFor(value, source);
  const [x1, y1, x2, y2] = [...source.from, ...source.to].map((axis) => operand(axis));
  if (!x1 || !y1 || !x2 || !y2) return undefined;
  if (source.geometry === "great-circle") {
    const haversine = f`SIN(RADIANS(${y1}-${y2})/2)^2+COS(RADIANS(${y1}))*COS(RADIANS(${y2}))*SIN(RADIANS(${x1}-${x2})/2)^2`;
    return f`2*${EARTH_RADIUS}*ASIN(MIN(1,SQRT(${haversine})))`;
  }
  const straight = f`SQRT((${x1}-${x2})^2+(${y1}-${y2})^2)`;
  return source.geometry === "rounded" ? f`ROUND(${straight},0)` : straight;
}

function operand(source: Source): Formula | undefined {
  const formula = reckon(source, 1)?.formula;
  return formula && (source.conversion!.offset !== 0 || source.cells.length > 1) ? f`(${formula})` : formula;
}

function reckon({ cells, conversion }: Source, per: number): Reckoning | undefined {
  const parts = cells.flatMap((ref) => numberIn(ref) ?? []);
  if (!conversion || parts.length === 0 || parts.length < cells.length) return undefined;
  const [scale, offset] = [conversion.scale / per, conversion.offset / per];
  let formula =
    parts.length === 1
      ? parts[0].formula
      : joined(
          parts.map((part) => part.formula),
          "+",
        );
  if (scale !== 1) {
    const factor = conversion.scale === 1 ? f`/${per}` : f`*${scale}`;
    formula = [parts.length > 1 ? f`(${formula})` : formula, factor];
  }
  if (offset !== 0) formula = [formula, offset > 0 ? "+" : "-", Math.abs(offset)];
  return { formula, value: sum(parts.map((part) => part.value)) * scale + offset };
}

/** Undefined if the cell holds no number that Excel could read. */
function numberIn(ref: Ref): Reckoning | undefined {
  const cell = cellAt(ref);
  const block = blockOf(areaOfCell(ref));
  if (typeof cell === "number") return { formula: [block], value: cell };
  if (cell === "") return { formula: f`N(${block})`, value: 0 };
  const numeral = numeralAt(ref.grid, cell);
  if (!numeral || /[−\u00a0０-９]/.test(cell.replaceAll(numeral.separator || " ", ""))) return undefined;
  const separator = numeral.separator || (numeral.decimalMark === "." ? "," : ".");
  return {
    formula: f`NUMBERVALUE(${block},${literal(numeral.decimalMark)},${literal(separator)})`,
    value: numeral.value,
  };
}
