import { cellName } from "../../input/cells/address";
import { CIRCLE_COLOUR, type Sheet } from "../../report/sheet/sheet";
import type { Pacer } from "../batch";

export function circleName(row: number, column: number): string {
  return `Circle ${cellName(row, column)}`;
}

/** Asks where cells are, in points. Their sizes must have been set. */
async function measure(
  target: Excel.Worksheet,
  places: readonly { readonly row: number; readonly column: number }[],
  pacer: Pacer,
): Promise<Excel.Range[]> {
  const cells: Excel.Range[] = [];
  for (const { row, column } of places) {
    await pacer.makeRoom(3);
    cells.push(target.getCell(row, column).load("left, top, width, height").untrack());
  }
  await pacer.send();
  return cells;
}

export async function drawCircles(target: Excel.Worksheet, { circles }: Sheet, pacer: Pacer): Promise<void> {
  const cells = await measure(target, circles, pacer);
  for (const [index, { row, column, number }] of circles.entries()) {
    await pacer.makeRoom(28);
    const { left, top, width, height } = cells[index];
    const shape = target.shapes.addGeometricShape("Ellipse");
    Object.assign(shape, {
      name: circleName(row, column),
      altTextDescription: `Choice ${number}`,
      placement: "TwoCell",
    });
    Object.assign(shape, { left: left + 1, top: top + 1, width: width - 2, height: height - 2 });
    shape.fill.clear();
    Object.assign(shape.lineFormat, { color: CIRCLE_COLOUR, weight: 1.25 });
    const { textFrame } = shape;
    textFrame.textRange.text = String(number);
    Object.assign(textFrame, {
      leftMargin: 0,
      rightMargin: 0,
      topMargin: 0,
      bottomMargin: 0,
      horizontalAlignment: "Right",
      verticalAlignment: "Top",
    });
    Object.assign(textFrame.textRange.font, { size: 7, bold: true, color: CIRCLE_COLOUR });
  }
}

export async function addPictures(target: Excel.Worksheet, { pictures }: Sheet, pacer: Pacer): Promise<void> {
  const cells = await measure(target, pictures, pacer);
  for (const [index, { png, size, description }] of pictures.entries()) {
    const base64 = btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(""));
    await pacer.makeRoom(10, base64.length);
    const { left, top } = cells[index];
    const shape = target.shapes.addImage(base64);
    Object.assign(shape, {
      altTextDescription: description,
      placement: "OneCell",
      left,
      top,
      width: size,
      height: size,
    });
  }
}

/** Takes away shapes that were left half made: an ellipse that still has its fill hides a figure. */
export async function clearShapes(target: Excel.Worksheet, pacer: Pacer): Promise<void> {
  const shapes = target.shapes.load("items/id");
  await pacer.send();
  for (const shape of shapes.items) shape.delete();
}
