import { LIMITS } from "./evaluator";
import type { Kernel } from "./kernel";

/** Steers the penalty weights, so that the search keeps near the edge of the limits, where the best plans are. */
export class Penalties {
  private readonly usualEmphasis: Float64Array;
  private meanLength = NaN;
  private heaviest = Infinity;

  constructor(private readonly kernel: Kernel) {
    this.usualEmphasis = kernel.evaluator.emphasis.slice();
  }

  reset(weights: readonly number[], heaviest: number): void {
    const { instance, solution, evaluator } = this.kernel;
    const lengths = solution.links.length.subarray(instance.stopCount, solution.routesEnd);
    this.meanLength = lengths.reduce((total, each) => total + each, 0) / lengths.length || NaN;
    this.usualEmphasis.fill(1);
    evaluator.emphasis.fill(1);
    for (let route = instance.stopCount; route < solution.routesEnd; route++) this.renew(route);
    evaluator.weights.set(weights);
    this.heaviest = heaviest;
  }

  /** Gives the routes that have just been rewritten the emphasis that suits their length. */
  renewChanged(): void {
    const { journal } = this.kernel.solution;
    for (let index = 0; index < journal.changedCount; index++) this.renew(journal.changed[index]);
  }

  private renew(route: number): void {
    const { instance, solution, evaluator } = this.kernel;
    const share = solution.links.length[route] / this.meanLength || 1;
    evaluator.emphasis[route] = this.usualEmphasis[route] = Math.max(0.05, share) ** instance.tuning.emphasisByLength;
  }

  /** Makes the routes that break a limit weigh so many times more. */
  press(factor: number): void {
    const { instance, solution, evaluator, state } = this.kernel;
    for (let route = instance.stopCount; route < solution.routesEnd; route++) {
      if (!state.broken[route]) continue;
      evaluator.emphasis[route] *= factor;
      state.reprice(route);
    }
  }

  /** A weight grows while more than `tolerated` routes break its limit, and shrinks while fewer do. */
  adjust(tolerated: number, step: number, pressed: boolean, late: boolean): void {
    const { instance, solution, evaluator, state } = this.kernel;
    const { urgency, forgiveness } = instance.tuning;
    const stubbornness = pressed ? instance.tuning.stubbornnessWhenPressed : instance.tuning.stubbornness;
    const { weights, emphasis } = evaluator;
    const { usualEmphasis, heaviest } = this;
    for (let limit = 0; limit < LIMITS; limit++) {
      const excess = (state.routesBreaking[limit] - tolerated) / Math.max(1, tolerated);
      const pressure = pressed && late && excess > 0 ? urgency : Math.min(excess, 1);
      weights[limit] = Math.min(Math.max(weights[limit] * Math.exp(step * pressure), heaviest * 1e-10), heaviest);
    }
    for (let route = instance.stopCount; route < solution.routesEnd; route++) {
      if (state.broken[route]) {
        emphasis[route] = Math.min(emphasis[route] * (1 + stubbornness), 1e3);
        state.reprice(route);
      } else {
        emphasis[route] += forgiveness * (usualEmphasis[route] - emphasis[route]);
      }
    }
  }
}
