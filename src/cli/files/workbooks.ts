import type { Block } from "../../input/cells/address";
import type { Grid } from "../../input/cells/grid";

/** The values of a workbook, whatever its format. */
export interface Workbook {
  /** The likeliest first, and hidden sheets last. `path` is what `read` knows a sheet by. */
  readonly sheets: readonly { readonly name: string; readonly path: string }[];
  /** The cells of a named range or a table. */
  named(name: string): Block[] | undefined;
  /** Reads a sheet, or a block of it. `copyName` is what its copy in a report will be called. */
  read(path: string, copyName: string, block?: Omit<Block, "sheet">): Grid;
}

/**
 * Goes by the bytes, since programs export web pages and plain text as ".xls". Undefined for plain text.
 * The libraries are large, so only the one that the file needs is loaded.
 */
export async function openWorkbook(bytes: Uint8Array, file: string): Promise<Workbook | undefined> {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
  const isCompound = bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11;
  const isMarkup = /^\s*<(\?xml|!doctype|html|table|meta)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)));
  if (isZip || (!isCompound && /\.(xls[xmb]|ods)$/i.test(file))) {
    const [{ Archive }, xlsx] = await Promise.all([import("../xlsx/archive"), import("../xlsx/read")]);
    const archive = new Archive(bytes, file);
    if (!archive.has("xl/workbook.bin") && !archive.has("content.xml")) return new xlsx.Workbook(bytes, file);
  } else if (!isCompound && !isMarkup) {
    return undefined;
  }
  const { OtherWorkbook } = await import(/* webpackChunkName: "other-workbooks" */ "./other-workbook");
  return new OtherWorkbook(bytes, file);
}
