import type { AnnealingTask } from "./task";

export interface Budget {
  readonly seed: number;
  /** For each worker; Infinity when the clock decides. */
  readonly iterations: number;
  /** A moment on the clock; Infinity when the iterations decide. */
  readonly deadline: number;
  /** Further iterations for each worker, to be spent only while stops are left out that might be served. */
  readonly overtime?: number;
}

/** A first guess at a worker's iterations a millisecond, until some have been timed. */
const USUAL_PACE = 100;

/** Keeps count of a budget in iterations for each worker. It reads the clock only if the budget is one of time. */
export class Meter {
  private readonly timed: boolean;
  private readonly began = Date.now();
  private spent = 0;

  constructor(private budget: Budget) {
    this.timed = budget.iterations === Infinity;
  }

  /** From 0 to 1. */
  get done(): number {
    const { iterations, deadline } = this.budget;
    const share = this.timed ? (Date.now() - this.began) / (deadline - this.began) : this.spent / iterations;
    return share >= 0 && share < 1 ? share : 1;
  }

  /** The whole budget; for one of time, as far as can be told yet. */
  get total(): number {
    return this.timed ? Math.max(1, this.pace * (this.budget.deadline - this.began)) : this.budget.iterations;
  }

  /** The limits for a task of about so many iterations, within what is left. */
  allow(iterations: number): Pick<AnnealingTask, "iterations" | "milliseconds" | "deadline"> {
    const { deadline } = this.budget;
    if (this.timed) return { iterations: Infinity, milliseconds: Math.max(1, iterations / this.pace), deadline };
    const left = this.total - this.spent;
    return {
      iterations: Math.max(1, Math.ceil(Math.min(iterations, left))),
      milliseconds: Infinity,
      deadline: Infinity,
    };
  }

  /** Allows so many more iterations from now on. */
  extend(iterations: number): void {
    this.budget = { ...this.budget, iterations: Math.ceil(this.spent + iterations) };
  }

  spend(iterations: number): void {
    this.spent += iterations;
  }

  private get pace(): number {
    // The guess counts for as much as this many milliseconds of timing.
    const headStart = 100;
    return (this.spent + USUAL_PACE * headStart) / (Date.now() - this.began + headStart);
  }
}
