import { CellBeingEdited } from "../../excel/batch";
import { selectedAddress } from "../../excel/selection";
import { addSheets } from "../../excel/write";
import { addressOf, type Block } from "../../input/cells/address";
import type { Choices } from "../../input/mapping/choices";
import { InputError, refusal } from "../../input/errors";
import type { Input } from "../../input/input";
import type { Example } from "../../report/examples/example";
import { fleetExample } from "../../report/examples/fleet";
import { PAPER_CAPACITY, paperExample } from "../../report/examples/paper";
import type { Status } from "../shared/status";
import { Store } from "../shared/store";
import { troubleOf } from "../shared/trouble";
import { Gatherer } from "./cells/gather";
import { Previewer } from "./cells/previewer";
import { weighSelection } from "./cells/selected";
import { RETRY_MILLISECONDS, Watcher, type News } from "./cells/watcher";
import { BLANK_FORM, type Form, type RangeField } from "./form";
import { withChoice } from "./saved/choose";
import { Keeper } from "./saved/keeper";
import { openedTo, withForm } from "./saved/ranges";
import { FIRST_STATE, type FormState, type Understanding } from "./state";

/** What the user can do to the form, and what the rest of the pane can ask of it. */
export class Inputs {
  readonly store = new Store<FormState>(FIRST_STATE);
  readonly gatherer = new Gatherer(() => this.store.get().choices);
  private readonly keeper = new Keeper(this.store);
  private readonly previewer = new Previewer(this.store, this.gatherer);
  private readonly watcher: Watcher;

  constructor(private readonly status: Status) {
    this.watcher = new Watcher(status, this.store, (news) => this.catchUp(news));
  }

  get form(): Form {
    return this.store.get().form;
  }

  /** Reads the saved inputs, for as long as that takes: Excel refuses while a cell is being edited. */
  async open(): Promise<void> {
    await this.watcher.watchPane().catch(console.warn);
    for (let tries = 1; this.store.get().phase !== "open"; tries++) {
      try {
        const { empty } = await this.keeper.open();
        await this.watcher.watchCells().catch((error: unknown) => {
          if (error instanceof CellBeingEdited) throw error;
        });
        this.store.set({ phase: "open", emptyWorkbook: empty });
        this.status.set({ trouble: undefined });
      } catch (error) {
        this.store.set({ phase: "waiting" });
        const passing = error instanceof CellBeingEdited;
        this.status.set({ trouble: passing ? undefined : troubleOf(error) });
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS * (passing ? 1 : Math.min(tries, 30))));
      }
    }
    this.watcher.tell({ shown: true }, 0);
  }

  edit(change: Partial<Form>): void {
    this.change(withForm(this.store.get(), change));
  }

  /** Overrules a guess, now and whenever this workbook is opened. */
  choose(change: Choices): void {
    this.change(withChoice(this.store.get(), change), 0);
    void this.remember();
  }

  forgetChoices(): void {
    this.change({ choices: {} }, 0);
    void this.remember();
  }

  accept(key: string, accepted = true): void {
    const others = this.store.get().accepted.filter((other) => other !== key);
    this.store.set({ accepted: accepted ? [...others, key] : others });
    void this.remember();
  }

  /** Reads rows that lie beside a range too. */
  takeIn(rows: Block): void {
    const { anchors } = this.store.get();
    this.change({ anchors: openedTo(anchors, rows) ?? anchors }, 0);
  }

  takeSelection(field: RangeField, address?: string): Promise<void> {
    return this.status.act("Reading the selection…", async () =>
      this.fill({ [field]: address ?? (await selectedAddress()) }),
    );
  }

  insertExample(kind: "paper" | "fleet"): Promise<void> {
    return this.status.act("Inserting the example…", async () => {
      let example!: Example;
      await addSheets((namer) => (example = kind === "paper" ? paperExample(namer) : fleetExample(namer)).sheets);
      const trucks: Partial<Form> = example.fleet
        ? { fleetKind: "table", fleetTable: addressOf(example.fleet), speed: "40" }
        : { capacity: String(PAPER_CAPACITY) };
      this.store.set({ choices: {} });
      await this.fill({ ...BLANK_FORM, distances: addressOf(example.table), ...trucks });
    });
  }

  /** Points boxes of the form at other cells, and reads those. */
  async point(ranges: Partial<Record<RangeField, string>>): Promise<void> {
    await this.fill(ranges);
    await this.remember();
  }

  /** Reads the workbook afresh, as cells may have changed since the preview. */
  async readNow(signal?: AbortSignal): Promise<Input> {
    const { preview, refusal: fault } = await this.readAfresh(signal);
    if (!preview) throw fault ?? refusal("Select the distances and demands, then click Use selection.");
    if (preview.problem.fleet.length === 0)
      throw refusal("Say what a truck holds: type a capacity, such as 6000, or give your trucks.");
    await this.remember();
    return preview;
  }

  /** Saves the inputs in the workbook. */
  remember(): Promise<void> {
    return this.keeper.save();
  }

  /** What another part of the pane keeps in the workbook. Anyone may have written it, so validate it. */
  part(name: string): unknown {
    return this.store.get().parts[name];
  }

  keep(name: string, part: unknown): Promise<void> {
    this.store.set({ parts: { ...this.store.get().parts, [name]: part } });
    return this.remember();
  }

  /** A selection that is still to be weighed must not change the form under the user's click. */
  cancelPreview(): void {
    this.watcher.dismiss({ selected: false });
  }

  private change(change: Partial<FormState>, pause?: number): void {
    this.store.set(change);
    this.status.set({ trouble: undefined });
    this.previewer.cancel();
    this.watcher.tell({ edited: true }, pause);
  }

  private async fill(change: Partial<Form>): Promise<void> {
    this.store.set({ ...withForm(this.store.get(), change), emptyWorkbook: false, offer: undefined });
    this.watcher.tell({ edited: true });
    await this.readAfresh();
  }

  /** Takes the place of any preview that was due. If it is stopped or fails, that is due again. */
  private async readAfresh(signal?: AbortSignal): Promise<Understanding> {
    const due = this.store.get().behind;
    this.watcher.dismiss();
    try {
      return await this.previewer.readAfresh(signal);
    } catch (error) {
      if (due) this.watcher.tell({ edited: true });
      throw error;
    }
  }

  private async catchUp({ changed, selected, edited, shown }: News): Promise<void> {
    if (this.store.get().phase !== "open") return;
    const matters = await this.previewer.notice(changed);
    // The user has set something going meanwhile, which a preview must not cut across.
    if (this.status.get().activity) return this.watcher.tell({ edited: true });
    if (matters && this.status.get().trouble instanceof InputError) this.status.set({ trouble: undefined });
    if (matters || edited || shown) await this.previewer.preview();
    const firstLook = shown && !this.form.distances;
    if (this.watcher.inView && (selected || firstLook)) await this.followSelection(firstLook);
  }

  private async followSelection(firstLook: boolean): Promise<void> {
    const state = this.store.get();
    const offer = await weighSelection(state, this.gatherer, firstLook);
    if (this.form !== state.form || this.status.get().activity || !this.watcher.inView) return;
    if (!offer?.clear) return this.store.set({ offer });
    this.change(
      { ...withForm(this.store.get(), { distances: offer.address }), emptyWorkbook: false, offer: undefined },
      0,
    );
  }
}
