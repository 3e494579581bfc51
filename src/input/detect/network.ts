import { range } from "../../model/numbers";
import { isEmpty, isMissing } from "../cells/marks";
import type { LegTable } from "../mapping/mapping";
import type { Search } from "./search";

/** The shortest ways take time in the cube of this. */
const MOST_JUNCTIONS = 600;

/** With fewer of all pairs than this, hardly any trip could be driven without passing through other places. */
const SPARSE = 1 / 3;

/** Whether a table gives only the roads between neighbours, so that trucks pass through places to reach others. */
export function isRoadMap(table: LegTable, { choices, canWarn, findings }: Search): boolean {
  const { length: size } = table.names;
  if (choices.unlisted === "closed" || size > MOST_JUNCTIONS || !canWarn) return false;
  if (choices.unlisted === "through") return true;
  if (size < 5) return false;
  // Most tables are full, which a few places show.
  const isWellJoined = (place: number): boolean => neighboursOf(table, place).length > 0.8 * (size - 1);
  if ([1, size >> 1, size - 1].every(isWellJoined)) return false;

  const neighbours = range(0, size).map((place) => neighboursOf(table, place));
  const roads = neighbours.flat().length / 2;
  const share = roads / ((size * (size - 1)) / 2);
  const hasDeadEnd = neighbours.some(({ length }) => length === 1);
  // Distances from the depot alone say nothing of those between the stops.
  const isStar = neighbours.filter(({ length }) => length > 1).length < 2;
  if (isStar || share >= (hasDeadEnd ? 2 * SPARSE : SPARSE) || !areJoined(neighbours)) return false;
  findings.warn("road-map", { roads });
  return true;
}

function neighboursOf(table: LegTable, place: number): number[] {
  const isGiven = (from: number, to: number): boolean => {
    const cell = table.grid.cell(table.rowOf(from, to), table.columnOf(from, to));
    return !isEmpty(cell) && !isMissing(cell) && (table.shape === "list" || Number(cell) !== 0);
  };
  return range(0, table.names.length).filter(
    (other) => other !== place && (isGiven(place, other) || isGiven(other, place)),
  );
}

function areJoined(neighbours: readonly (readonly number[])[]): boolean {
  const reached = new Set([0]);
  for (const place of reached) for (const other of neighbours[place]) reached.add(other);
  return reached.size === neighbours.length;
}
