import { CellBeingEdited } from "../../../excel/batch";
import { watchCells, watchSelection, watchVisibility } from "../../../excel/events";
import type { Status } from "../../shared/status";
import type { Store } from "../../shared/store";
import { troubleOf } from "../../shared/trouble";

const PAUSE_MILLISECONDS = 300;
export const RETRY_MILLISECONDS = 1000;

/** What has happened since the pane last looked. */
export interface News {
  /** The ids of the sheets whose cells have changed. */
  readonly changed: readonly string[];
  readonly selected: boolean;
  readonly edited: boolean;
  /** The pane has come into view. */
  readonly shown: boolean;
}

const NO_NEWS: News = { changed: [], selected: false, edited: false, shown: false };

/** Gathers what the user does, and passes it on after a pause, once the pane is in view and has nothing else to do. */
export class Watcher {
  private news = NO_NEWS;
  // A worksheet function may start the page with no pane. Office tells only of changes, so the page's size must do till then.
  private visible?: boolean;
  private underWay = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly status: Status,
    private readonly store: Pick<Store<{ behind: boolean }>, "set">,
    private readonly catchUp: (news: News) => Promise<void>,
  ) {}

  get inView(): boolean {
    return this.visible ?? (typeof document === "undefined" || !(document.hidden || innerWidth === 0));
  }

  /** Does not wait for an edit of a cell to end, so it can come first. */
  async watchPane(): Promise<void> {
    watchSelection(() => this.inView && this.tell({ selected: true }));
    await watchVisibility((visible) => {
      this.visible = visible;
      // What was selected meanwhile was not meant for us.
      this.news = { ...this.news, selected: false };
      this.tell({ shown: visible }, 0);
    });
  }

  watchCells(): Promise<void> {
    return watchCells((id) => this.tell({ changed: [id] }));
  }

  tell({ changed = [], selected, edited, shown }: Partial<News>, pause = PAUSE_MILLISECONDS): void {
    this.news = {
      changed: [...new Set([...this.news.changed, ...changed])],
      selected: this.news.selected || Boolean(selected),
      edited: this.news.edited || Boolean(edited),
      shown: this.news.shown || Boolean(shown),
    };
    this.store.set({ behind: true });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.passOn(), pause);
  }

  /** The pane is about to read everything itself, or has other things to say. */
  dismiss(what: Partial<News> = { ...NO_NEWS }): void {
    if (this.news !== NO_NEWS) this.news = { ...this.news, ...what };
  }

  private async passOn(): Promise<void> {
    if (this.visible === false) return;
    if (this.status.get().activity) {
      this.dismiss({ selected: false });
      return this.tell({});
    }
    const { news } = this;
    this.news = NO_NEWS;
    this.underWay++;
    try {
      await this.catchUp(news);
    } catch (error) {
      if (error instanceof CellBeingEdited) this.tell(news, RETRY_MILLISECONDS);
      else this.status.set({ trouble: troubleOf(error) });
    }
    if (--this.underWay === 0 && this.news === NO_NEWS) this.store.set({ behind: false });
  }
}
