import type { Sheet, SheetCell } from "../../report/sheet/sheet";
import type { Pacer } from "../batch";
import { sendPatch, sendProperties } from "./bands";

/** Excel takes what we write as if it were typed. The apostrophe keeps =1+1, 007 and 1-2 as the text that they are. */
export function typedAs({ value, formula }: SheetCell): string | number {
  if (formula) return `=${formula}`;
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

/** In most scripts a character takes more than a byte, but Excel's limit leaves room for that. */
export function bytesOfCell({ value, formula, format = "General" }: SheetCell): number {
  return 7 + format.length + (formula ?? String(value)).length;
}

/** Writes a sheet's values, formulas and number formats. */
export function writeCells(target: Excel.Worksheet, { rows }: Sheet, pacer: Pacer): Promise<void> {
  const apply = (band: Excel.Range, cells: SheetCell[][]): void => {
    band.numberFormat = cells.map((line) => line.map(({ format = "General" }) => format));
    band.formulas = cells.map((line) => line.map(typedAs));
  };
  return sendPatch<SheetCell>(
    target,
    { rowCount: rows.length, itemsIn: (row) => rows[row], bytesOf: bytesOfCell, blank: { value: "" }, apply },
    pacer,
  );
}

/** A link brings its own text and style, so links go in before the cells and their looks. */
export function addLinks(target: Excel.Worksheet, { rows }: Sheet, pacer: Pacer): Promise<void> {
  const linkOf = (cell: SheetCell | undefined): Excel.SettableCellProperties | undefined => {
    if (cell?.link) return { hyperlink: { documentReference: cell.link, textToDisplay: "Link" } };
    return cell?.url ? { hyperlink: { address: cell.url, textToDisplay: "Link" } } : undefined;
  };
  return sendProperties(target, { rowCount: rows.length, itemsIn: (row) => rows[row]?.map(linkOf) }, pacer);
}
