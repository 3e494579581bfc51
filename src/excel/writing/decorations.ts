// A sheet's figures are whole without its decorations, so Excel may refuse any of those and the sheet is kept.
import { listed } from "../../model/words";
import type { Sheet } from "../../report/sheet/sheet";
import { codeOf, Pacer } from "../batch";
import { addLinks } from "./cells";
import { clearCharts, drawChart } from "./chart";
import { addAlarm, addTables, applyLooks } from "./looks";
import { setUpPage, setUpView } from "./page";
import { addPictures, clearShapes, drawCircles } from "./shapes";

/** A sheet that has been added to the workbook. */
export interface Placed {
  readonly id: string;
  readonly sheet: Sheet;
}

interface Decoration {
  /** Completes "Excel refused …". */
  readonly title: string;
  readonly isOn: (sheet: Sheet) => boolean;
  readonly add: (target: Excel.Worksheet, sheet: Sheet, pacer: Pacer) => Promise<void> | void;
  /** Adding it twice does no harm, so all sheets can share a request, and be tried singly if that fails. */
  readonly repeatable?: boolean;
  readonly clear?: (target: Excel.Worksheet, pacer: Pacer) => Promise<void>;
}

const always = (): boolean => true;

const LINKS: Decoration = { title: "links", isOn: always, add: addLinks, repeatable: true };

const TABLES: Decoration = { title: "the Excel tables", isOn: ({ tables }) => tables.length > 0, add: addTables };

/** The colour comes last, so that a refusal of the others does not leave it to be added twice. */
const STYLING: readonly Decoration[] = [
  { title: "some formatting", isOn: always, add: applyLooks, repeatable: true },
  { title: "the page set-up", isOn: always, add: setUpPage, repeatable: true },
  { title: "the out-of-date colour", isOn: ({ alarm }) => alarm !== undefined, add: addAlarm, repeatable: true },
];

/** These follow the styling: shapes are placed by the cells' sizes, and freezing has been known to fail (office-js 2196). */
const LAST: readonly Decoration[] = [
  { title: "the circles", isOn: ({ circles }) => circles.length > 0, add: drawCircles, clear: clearShapes },
  { title: "the QR codes", isOn: ({ pictures }) => pictures.length > 0, add: addPictures, clear: clearShapes },
  { title: "the map", isOn: ({ chart }) => chart !== undefined, add: drawChart, clear: clearCharts },
  { title: "the frozen headings", isOn: always, add: setUpView, repeatable: true },
];

/** Adds decorations, and keeps account of those that Excel refuses. */
export class Decorator {
  private readonly refused: string[] = [];
  private readonly codes = new Set<string>();

  constructor(private readonly placed: readonly Placed[]) {}

  /** Shows the first sheet, and adds all that precedes the cells. */
  async begin(): Promise<void> {
    const [first] = this.placed;
    // This also lets go of any selected chart, which would make Excel refuse to merge cells.
    const show: Decoration["add"] = (target, sheet) => (sheet === first.sheet ? target.activate() : undefined);
    if (await this.attempt(this.placed, show, LINKS.add)) return;
    await this.attempt([first], show);
    await this.add(LINKS);
  }

  private async add({ title, isOn, add, repeatable, clear }: Decoration): Promise<void> {
    const wanting = this.placed.filter(({ sheet }) => isOn(sheet));
    if (repeatable && wanting.length > 1 && (await this.attempt(wanting, add))) return;
    const lacking: string[] = [];
    for (const one of wanting) {
      if (await this.attempt([one], add)) continue;
      lacking.push(one.sheet.name);
      if (clear) await this.attempt([one], (target, _, pacer) => clear(target, pacer));
    }
    if (lacking.length > 0) this.refused.push(`${title} on ${listed(lacking)}`);
  }

  /** Adds all that follows the cells. */
  async finish(): Promise<void> {
    await this.add(TABLES);
    // Each request is a round trip on the web, so these go singly only if Excel refuses them together.
    const styled = await this.attempt(this.placed, async (target, sheet, pacer) => {
      for (const { isOn, add } of STYLING) if (isOn(sheet)) await add(target, sheet, pacer);
    });
    for (const decoration of styled ? LAST : [...STYLING, ...LAST]) await this.add(decoration);
  }

  /** What is missing, in words for the user. */
  get remark(): string | undefined {
    if (this.refused.length === 0) return undefined;
    const why = this.codes.has("InvalidOperationInCellEditMode")
      ? "a cell was being edited"
      : [...this.codes].join(", ");
    return `Every figure was written, but Excel refused ${this.refused.join("; ")} (${why}).`;
  }

  private async attempt(placed: readonly Placed[], ...adds: Decoration["add"][]): Promise<boolean> {
    try {
      await Excel.run(async (context) => {
        const pacer = new Pacer(context);
        for (const { id, sheet } of placed) {
          const target = context.workbook.worksheets.getItem(id);
          for (const add of adds) await add(target, sheet, pacer);
        }
        await pacer.send();
      });
      return true;
    } catch (error) {
      const code = codeOf(error);
      if (code === undefined) throw error;
      this.codes.add(code);
      return false;
    }
  }
}
