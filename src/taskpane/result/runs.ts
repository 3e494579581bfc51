import { inSlices, nextTask } from "../../excel/slices";
import { checkWritable } from "../../excel/write";
import { refusal } from "../../input/errors";
import type { Plan } from "../../model/plan";
import { notationOf } from "../../report/figures/notation";
import { layOutMap } from "../../report/map/map";
import type { Outcome } from "../../solve/outcome";
import { solve, type Job, type Progress } from "../../solve/solve";
import { startBrowserWorker } from "../../solve/web-workers";
import { settingsOf } from "../form/form";
import type { Inputs } from "../form/inputs";
import type { Status } from "../shared/status";
import { Store } from "../shared/store";
import { newsOf } from "./adjust/account";
import { canCarryOver, carryOver } from "./adjust/carry-over";
import { Desk } from "./adjust/desk";
import { draftOf, type Draft } from "./adjust/draft";
import { memoOf } from "./adjust/memo";
import { restOf, withRestSolved } from "./adjust/rest";
import type { CurvePoint, Finished, Reading, Running, RunState } from "./run";
import { Writer } from "./sheets/writer";
import { Wording } from "./wording";

/** The map and the curve are redrawn no more often than this. */
const REDRAW_MILLISECONDS = 150;

/** Solves, and hands each result to the writer. */
export class Runs {
  readonly store = new Store<RunState>({});
  readonly writer: Writer;

  constructor(
    private readonly status: Status,
    private readonly inputs: Inputs,
  ) {
    this.writer = new Writer(status, inputs);
  }

  solve(): Promise<void> {
    return this.stoppably("Reading the cells…", async (signal) => {
      const settings = settingsOf(this.inputs.form);
      await checkWritable();
      await this.writer.writeNew(await this.runJob(await this.read(signal), { settings, signal }));
    });
  }

  /** Prices the user's routes beside our plans. Ours are made again only if the problem has changed. */
  checkOwnPlan(): Promise<void> {
    return this.stoppably("Reading your routes…", async (signal) => {
      const { form } = this.inputs;
      const { finished } = this.store.get();
      const reading = await this.read(signal);
      const own = await this.inputs.gatherer.ownPlan(form, reading.input);
      const earlier = finished && finished.fingerprint === reading.fingerprint ? finished.outcome : undefined;
      const settings = earlier ? { ...earlier.settings, methods: [] } : settingsOf(form);
      const { desk, outcome } = await this.runJob(reading, { settings, own, earlier, signal });
      desk.look(outcome.plans.find(({ method }) => method === "yours")!);
      await this.inputs.remember();
    });
  }

  /** Searches on from a plan of the present run. */
  searchFrom(run: Finished, from: Plan): Promise<void> {
    return this.stoppably("Searching…", async (signal) => {
      const job = { settings: this.searchAfter(run.outcome), earlier: run.outcome, from, signal };
      await checkWritable();
      await this.writer.writeNew(await this.runJob(run, job, run.curve));
    });
  }

  /** Searches around what is locked or pinned. The answer is one more edit, which can be undone. */
  solveRest({ desk, outcome }: Finished): Promise<void> {
    return this.stoppably("Solving the rest…", async (signal) => {
      const draft = desk.get().shown;
      const onProgress = ({ done }: Progress): void => this.showProgress("Solving the rest…", done);
      const job = { ...restOf(desk.problem, draft), settings: this.searchAfter(outcome), signal, onProgress };
      const found = (await solve({ ...job, pause: nextTask }, startBrowserWorker)).plans.find(
        ({ method }) => method === "search",
      );
      if (found) desk.adopt(withRestSolved(desk.problem, draft, found));
    });
  }

  /**
   * Reads the inputs again and carries the plan over to them: the one in the pane, or else the last that was written.
   * Answers false if they had not changed.
   */
  async carryOver(): Promise<boolean> {
    let changed = true;
    await this.stoppably("Reading the cells…", async (signal) => {
      const { finished } = this.store.get();
      const reading = await this.read(signal);
      changed = reading.fingerprint !== finished?.fingerprint;
      if (!changed) return;
      const before = finished?.desk.get().chosen;
      const memo = finished ? memoOf(finished.desk.problem, before!) : this.writer.lastPlan();
      const { problem } = reading.input;
      if (!memo || !canCarryOver(memo, problem))
        throw refusal("None of that plan's stops is in your table now. Solve again.");

      const carried = await inSlices(carryOver(memo, problem), signal);
      const { plan, last } = carried.draft;
      const first = last?.undo.plan ?? plan;
      const settings = { ...settingsOf(this.inputs.form), methods: [] };
      const outcome = { settings, plans: [first], best: first, traces: [], iterations: 0, notes: [], warnings: [] };
      const change = before ? [`${reading.wording.change(before.plan, plan)}.`] : [];
      const news = { plan, sentences: [...newsOf(problem, carried), ...change] };
      const desk = new Desk(problem, carried.draft);
      desk.select({ stop: carried.added.at(0) });
      this.store.set({ finished: { ...reading, outcome, curve: [], desk, news } });
    });
    return changed;
  }

  private adjustedFor({ fingerprint }: Reading): Draft | undefined {
    const { finished } = this.store.get();
    if (!finished || finished.fingerprint !== fingerprint) return undefined;
    const { chosen } = finished.desk.get();
    return chosen.last || chosen.plan.method === "yours" ? chosen : finished.setAside;
  }

  /** With a fresh seed. */
  private searchAfter({ settings: { seed } }: Outcome): Job["settings"] {
    return { ...settingsOf(this.inputs.form), methods: ["search"], seed: seed + 1 };
  }

  private stoppably(label: string, action: (signal: AbortSignal) => Promise<void>): Promise<void> {
    return this.status.act(label, async () => {
      this.inputs.cancelPreview();
      const stopper = new AbortController();
      this.status.set({ activity: { label, stop: () => stopper.abort() } });
      await action(stopper.signal).catch((error: unknown) => {
        if (error !== stopper.signal.reason) throw error;
      });
    });
  }

  private showProgress(label: string, done?: number): void {
    this.status.set({ activity: { ...this.status.get().activity, label, done } });
  }

  private async read(signal: AbortSignal): Promise<Reading> {
    const input = await this.inputs.readNow(signal);
    const { fingerprint } = this.inputs.store.get();
    signal.throwIfAborted();
    const map = await inSlices(layOutMap(input.problem), signal);
    // Both go through every stop. The verdict needs the first, and is drawn while the workers still hold the cores.
    await nextTask().then(() => notationOf(input));
    await nextTask();
    return { input, fingerprint, map, wording: new Wording(input) };
  }

  private async runJob(
    reading: Reading,
    job: Omit<Job, "problem">,
    curve: readonly CurvePoint[] = [],
  ): Promise<Finished> {
    const { problem } = reading.input;
    let running: Running = { ...reading, plans: job.earlier?.plans ?? [], curve };
    const began = Date.now() - (curve.at(-1)?.seconds ?? 0) * 1000;
    let [drawn, over] = [0, false];
    const onProgress = ({ plans, done }: Progress): void => {
      const total = plans.find((plan) => plan.method === "search")?.cost;
      const points = total === undefined ? [] : [{ seconds: (Date.now() - began) / 1000, total }];
      running = { ...running, plans, curve: [...running.curve, ...points] };
      if (Date.now() - drawn < REDRAW_MILLISECONDS) return;
      drawn = Date.now();
      // Checking a large plan and drawing it are each enough for one task.
      void nextTask().then(() => {
        if (over) return;
        this.store.set({ running });
        this.showProgress("Solving…", done);
      });
    };

    this.store.set({ running });
    this.showProgress("Solving…");
    try {
      const outcome = await solve({ ...job, problem, onProgress, pause: nextTask }, startBrowserWorker);
      await nextTask();
      const first = outcome.best ?? outcome.plans.at(0);
      if (!first) {
        job.signal?.throwIfAborted();
        throw refusal("No plan was finished.");
      }
      const desk = new Desk(problem, draftOf(first));
      const finished = {
        ...reading,
        outcome,
        curve: running.curve,
        desk,
        setAside: this.adjustedFor(reading),
      };
      this.store.set({ finished });
      return finished;
    } finally {
      over = true;
      this.store.set({ running: undefined });
    }
  }
}
