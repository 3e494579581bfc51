/** How far a task has come. */
export interface Progress {
  iterations: number;
  /** From 0 to 1. */
  done(): number;
}
