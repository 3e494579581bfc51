import { blocksIn } from "../../../excel/ranges/locate";
import { readReference, type ReadOptions } from "../../../excel/read";
import type { Grid } from "../../../input/cells/grid";
import type { Choices } from "../../../input/mapping/choices";
import { InputError, refusal } from "../../../input/errors";
import { parseCapacity, parseTruckList } from "../../../input/fleet";
import type { Input, Inspection, Request } from "../../../input/input";
import { ifTyped, parseRules } from "../../../input/options";
import { readOwnPlan, type OwnPlan } from "../../../input/plans/own-plan";
import { listed } from "../../../model/words";
import { inspectingWithRoads } from "../../../roads/inspect";
import { inSlices } from "../../../excel/slices";
import type { Form } from "../form";
import { readOtherSheets, type OtherSheets } from "./other-sheets";

/** The form's ranges and a selection or two. Others are not worth their memory. */
const MOST_KEPT = 6;

/** A range this large is read again in the background only when its own sheet changes. */
const LARGE_CELLS = 250_000;

interface Kept {
  readonly reading: Promise<readonly Grid[]>;
  grids?: readonly Grid[];
}

/** Turns the form into a problem. It keeps the cells that it has read, so that typing a capacity does not read them again. */
export class Gatherer {
  private readonly kept = new Map<string, Kept>();
  private others?: { readonly beside: readonly Grid[]; readonly sheets: Promise<OtherSheets> };

  constructor(private readonly choices: () => Choices) {}

  /** Makes the next call read the workbook afresh. If only some sheets have changed, name them. */
  forget(changed?: readonly string[]): void {
    const stands = (grid: Grid): boolean => grid.cellCount > LARGE_CELLS && !changed?.includes(grid.origin.sheet);
    for (const [key, { grids }] of this.kept) if (!changed || !grids?.every(stands)) this.kept.delete(key);
    this.others = undefined;
  }

  /** Bad input gives a refusal, with whatever could be made of the tables. */
  async inspect(form: Form, signal?: AbortSignal, stop?: AbortSignal): Promise<Inspection> {
    const first = await this.inspectAs(form, { oneCell: "block", signal: stop }, signal);
    const [block] = blocksIn(form.distances);
    if (!first.refusal || !block || block.height * block.width > 1) return first;
    // A blank row or column may have cut the block around one cell off from the rest of its table.
    const wider = await this.inspectAs(form, { oneCell: "sheet", signal: stop }, signal);
    return wider.input ? wider : first;
  }

  /** What the form asks of the reader. */
  async request(form: Form, { oneCell, signal }: ReadOptions = {}): Promise<Request> {
    if (!form.distances.trim()) throw refusal("Select the distances and demands, then click Use selection.");
    const apart = async (reference: string): Promise<Grid | undefined> =>
      reference.trim() ? (await this.read(reference, { signal }))[0] : undefined;
    const rules = parseRules(form);
    const fleet = {
      capacity: () => ifTyped(form.capacity, parseCapacity),
      list: () => ifTyped(form.trucks, parseTruckList),
      table: () => apart(form.fleetTable),
    };
    const grids = await this.read(form.distances, { oneCell, signal });
    return {
      ...rules,
      grids,
      demands: await apart(form.demands),
      times: await apart(form.times),
      fleet: await fleet[form.fleetKind](),
      elsewhere: (await this.otherSheets(grids, signal)).grids,
      depot: form.depot.trim() || undefined,
      choices: { ...this.choices(), depotAt: form.depotAt.trim() || undefined, leaveOutZero: form.leaveOutZero },
    };
  }

  async ownPlan(form: Form, input: Input): Promise<OwnPlan> {
    if (!form.plan.trim()) throw refusal("Select your routes, then click Use selection beside Your routes.");
    return readOwnPlan((await this.read(form.plan))[0], input);
  }

  read(reference: string, { oneCell = "block", signal }: ReadOptions = {}): Promise<readonly Grid[]> {
    const key = JSON.stringify([reference, oneCell]);
    const kept = this.kept.get(key) ?? {
      reading: readReference(reference, { oneCell, signal }).then(({ grids }) => grids),
    };
    // The one that was used last goes to the end, and the first makes room.
    this.kept.delete(key);
    this.kept.set(key, kept);
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value!);
    kept.reading.then(
      (grids) => (kept.grids = grids),
      () => this.kept.get(key) === kept && this.kept.delete(key),
    );
    return kept.reading;
  }

  otherSheets(beside: readonly Grid[], signal?: AbortSignal): Promise<OtherSheets> {
    if (this.others?.beside !== beside) {
      this.others = { beside, sheets: readOtherSheets(beside, signal) };
      this.others.sheets.catch(() => (this.others = undefined));
    }
    return this.others.sheets;
  }

  private async inspectAs(form: Form, fetching: ReadOptions, signal?: AbortSignal): Promise<Inspection> {
    try {
      const request = await this.request(form, fetching);
      const { passedOver } = await this.otherSheets(await this.read(form.distances, fetching), fetching.signal);
      return withNote(await inSlices(inspectingWithRoads(request), signal), passedOver);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { tables: [], diagnostics: [], refusal: error };
    }
  }
}

function withNote(inspection: Inspection, passedOver: readonly string[]): Inspection {
  if (passedOver.length === 0) return inspection;
  const message = `Too large to look through for orders, times or trucks: ${listed(passedOver)}. To use a table there, give its address.`;
  const code = "sheets-passed-over";
  const note = { code, key: code, level: "note", message, figures: { passedOver }, remedies: [] } as const;
  return { ...inspection, diagnostics: [...inspection.diagnostics, note] };
}
