import { CLOSED, createMatrix } from "../../model/matrix";
import { tidy } from "../../model/numbers";
import { headOf } from "../cells/frame";
import { cellAt, type Ref } from "../cells/grid";
import { isNoRoad } from "../cells/marks";
import { conversion } from "../cells/quantities";
import type { Findings } from "../diagnostics/findings";
import { cite } from "../diagnostics/phrases";
import { columnOf, type Mapping } from "../mapping/mapping";
import { sourceAt, type Sources } from "../sources";
import { lengthAt } from "./figures";
import type { Distances } from "./locations";
import type { Visits } from "./visits";

type Measured = Pick<Distances, "matrix" | "unit" | "sourceOf">;

/** Adds the depot, as the last place, to distances between the stops alone. Its legs are the same both ways. */
export function withDepotLegs(between: Measured, mapping: Mapping, visits: Visits, findings: Findings): Measured {
  const table = mapping.tables.find((each) => columnOf(each, "depotDistance"))!;
  const column = columnOf(table, "depotDistance")!;
  const figures = columnOf(mapping.distances!, "distance");
  if (figures && !between.unit && column.unit === "m")
    findings.warn("depot-in-metres", { column: cite(table, column), figures: cite(mapping.distances!, figures) });
  const scale = conversion(column.unit, between.unit);
  const { size: depot, values } = between.matrix;
  const matrix = createMatrix(depot + 1);
  const cells = visits.places.slice(0, depot).map((place, stop): Ref => {
    const subject = { role: column.role, of: mapping.places[place].name };
    const lines = visits.linesOf(place);
    const ref = lines.in(column).at(0);
    if (!ref)
      return findings.stop(
        "unreadable",
        { ...subject, text: "" },
        lines.cellsIn(column)[0] ?? headOf(table, column.line),
      );
    const length = isNoRoad(cellAt(ref)) ? CLOSED : tidy(scale * lengthAt(ref, column, subject, findings));
    matrix.values.set(values.subarray(stop * depot, (stop + 1) * depot), stop * matrix.size);
    matrix.values[stop * matrix.size + depot] = matrix.values[depot * matrix.size + stop] = length;
    return ref;
  });
  const sourceOf: Sources["distance"] = (from, to) => {
    if (from < depot && to < depot) return between.sourceOf(from, to);
    return from === to ? { cells: [] } : sourceAt(cells[Math.min(from, to)], scale);
  };
  return { matrix, unit: between.unit ?? column.unit, sourceOf };
}
