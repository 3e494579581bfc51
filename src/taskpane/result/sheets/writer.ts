import { showInRun, type SavedRun } from "../../../excel/runs/runs";
import { addToRun, writeRun } from "../../../excel/runs/write";
import { nextTask } from "../../../excel/slices";
import { refusal } from "../../../input/errors";
import type { Input } from "../../../input/input";
import type { Plan } from "../../../model/plan";
import { layOutHandouts, layOutReport, layOutTripTables } from "../../../report/report";
import type { Namer } from "../../../report/sheet/names";
import type { Anchor, Sheet } from "../../../report/sheet/sheet";
import type { Steps } from "../../../model/steps";
import { totalsOf } from "../../../report/words";

import type { Inputs } from "../../form/inputs";
import type { Status } from "../../shared/status";
import { Store } from "../../shared/store";
import { troubleOf, type Trouble } from "../../shared/trouble";
import { memoOf, parseMemo, type Memo } from "../adjust/memo";
import { outcomeWith, type Finished } from "../run";
import { History, type Doubt, type Habit } from "./history";
import { anchorsOf, isWritten, topOf, withSheets, type Written } from "./written";

/** A write that is wanted. */
export interface Request {
  readonly run: Finished;
  readonly handouts: boolean;
}

export interface WriterState {
  readonly written?: Written;
  /** It waits for the user to say what becomes of the last run. */
  readonly question?: Request & Doubt;
  readonly failure?: Request & { readonly trouble: Trouble };
}

const WRITING = "Writing the sheets…";

/** Puts results in the workbook, and finds their cells again. */
export class Writer extends Store<WriterState> {
  readonly history: History;

  constructor(
    private readonly status: Status,
    private readonly inputs: Inputs,
  ) {
    super({});
    this.history = new History(status, inputs);
    // Once its sheets are gone, however they went, the result can be written again.
    this.history.subscribe(() => {
      if (!this.history.get().runs.some(({ id }) => id === this.get().written?.id)) this.set({ written: undefined });
    });
  }

  /** The last step of a solve. */
  async writeNew(run: Finished): Promise<void> {
    // The result is drawn, Stop goes, and the page is painted, each apart, before the sheets are laid out.
    await nextTask();
    this.status.set({ activity: { label: WRITING } });
    await new Promise((resolve) => setTimeout(resolve, 30));
    await this.attempt({ run, handouts: false }, () => this.ask({ run, handouts: false }, run.input));
  }

  /** Drivers get no plan that the other sheets do not show, so an adjusted one is written with their sheets. */
  write(request: Request): Promise<void> {
    return this.act(request, async (input) => {
      const { written } = this.get();
      if (!request.handouts || !isWritten(written, request.run)) return this.ask(request, input);
      const { plan } = request.run.desk.get().chosen;
      await this.add(written, input, (namer) => layOutHandouts(input, plan, namer, new Date()), true);
    });
  }

  answer(habit: Habit, remember: boolean): Promise<void> {
    const question = this.get().question!;
    return this.act(question, async (input) => {
      if (remember) await this.history.setHabit(habit);
      const doubt = habit === "replace" ? await this.history.newDoubt(question) : undefined;
      if (doubt) this.set({ question: { ...question, ...doubt } });
      else await this.place(question, input, habit === "replace" ? question.last : undefined);
    });
  }

  writeTables(written: Written, plan: Plan, trip: number): Promise<void> {
    return this.status.act("Writing the tables…", async () => {
      const input = await this.readAgain(written.run);
      await this.add(written, input, function* (namer) {
        return [yield* layOutTripTables(input, written.outcome, plan, trip, namer)];
      });
    });
  }

  show({ id }: Written, block: Anchor["block"]): void {
    showInRun(id, block).catch((error: unknown) => {
      this.status.set({ trouble: troubleOf(error) });
      return this.history.refresh();
    });
  }

  showTrip(plan: Plan, trip: number): void {
    const { written } = this.get();
    const stops = anchorsOf(written, plan, trip).find(({ kind }) => kind === "stops");
    if (written && stops) this.show(written, stops.block);
  }

  /** The plan that was last written to this workbook, perhaps on another day. */
  lastPlan(): Memo | undefined {
    return parseMemo(this.inputs.part("lastPlan"));
  }

  private act(request: Request, action: (input: Input) => Promise<void>): Promise<void> {
    return this.status.act(WRITING, () => this.attempt(request, async () => action(await this.readAgain(request.run))));
  }

  /** A failed write keeps the result, so that it can be written again. */
  private async attempt({ run, handouts }: Request, action: () => Promise<void>): Promise<void> {
    this.set({ question: undefined, failure: undefined });
    await action().catch((error: unknown) => this.set({ failure: { run, handouts, trouble: troubleOf(error) } }));
    await this.inputs.remember();
  }

  /** The same problem may since have moved to other cells, or gained a column for the drivers. */
  private async readAgain(run: Finished): Promise<Input> {
    const input = await this.inputs.readNow();
    if (this.inputs.store.get().fingerprint === run.fingerprint) return input;
    throw refusal("Your inputs have changed since this plan was made. Update the plan, or solve again.");
  }

  private async ask(request: Request, input: Input): Promise<void> {
    const { replace, doubt } = await this.history.fateOfLast();
    if (doubt) this.set({ question: { ...request, ...doubt } });
    else await this.place(request, input, replace);
  }

  private async place({ run, handouts }: Request, input: Input, replacing?: SavedRun): Promise<void> {
    const { chosen } = run.desk.get();
    const outcome = outcomeWith(run.outcome, chosen);
    const { accepted } = this.inputs.store.get();
    // The drivers' sheets go with the run that is replaced, so they are made again.
    const { written } = this.get();
    const handedOut = handouts || (written !== undefined && written.handedOut && written.id === replacing?.id);
    function* build(namer: Namer): Steps<Sheet[]> {
      const report = yield* layOutReport(input, outcome, namer, { map: run.map, accepted });
      return handedOut ? [...report, ...(yield* layOutHandouts(input, chosen.plan, namer, new Date()))] : report;
    }
    const caption = totalsOf(input, chosen.plan);
    const { id, sheets, remarks } = await writeRun(build, {
      caption,
      needed: sheetsOf(input),
      replacing: replacing?.id,
    });
    const blank = { id, run, outcome, sheets: [], anchors: [], handedOut, remarks };
    this.set({ written: withSheets(blank, sheets) });
    await nextTask();
    await this.inputs.keep("lastPlan", memoOf(input.problem, chosen));
    await this.history.refresh();
    if (handouts) this.show(blank, topOf(sheets.at(-2)!.name));
  }

  private async add(
    written: Written,
    input: Input,
    build: (namer: Namer) => Steps<Sheet[]>,
    handouts = false,
  ): Promise<void> {
    const { sheets, remarks } = await addToRun(written.id, build, sheetsOf(input));
    const handedOut = written.handedOut || handouts;
    this.set({
      written: withSheets({ ...written, handedOut, remarks: [...new Set([...written.remarks, ...remarks])] }, sheets),
    });
    await this.history.refresh();
  }
}

function sheetsOf({ sources }: Input): string[] {
  return sources.areas.map(({ area }) => area.grid.origin.sheet);
}
