import { sum } from "../../model/numbers";
import { LIMITS } from "../core/constants";
import type { Kernel } from "./kernel";

/** Steers the penalty weights, so that the search keeps near the edge of the limits, where the best plans are. */
export class Penalties {
  private readonly usualEmphasis: Float64Array;
  private meanLength = NaN;
  private heaviest = Infinity;

  constructor(private readonly kernel: Kernel) {
    this.usualEmphasis = kernel.arrays.emphasis.slice();
  }

  reset(weights: readonly number[], heaviest: number): void {
    const { instance, core, arrays } = this.kernel;
    const lengths = arrays.length.subarray(instance.stopCount, core.routesEnd.value);
    this.meanLength = sum(lengths) / lengths.length;
    this.usualEmphasis.fill(1);
    arrays.emphasis.fill(1);
    lengths.forEach((_, index) => this.renew(instance.stopCount + index));
    arrays.weights.set(weights);
    this.heaviest = heaviest;
  }

  /** Gives the routes that have just been rewritten the emphasis that suits their length. */
  renewChanged(): void {
    const { core, arrays } = this.kernel;
    for (let index = core.changedCount.value - 1; index >= 0; index--) this.renew(arrays.changed[index]);
  }

  /** Makes the routes that break a limit weigh so many times more. The others go this share of the way back to their usual. */
  press(factor: number, forgiveness = 0): void {
    const { instance, core, arrays } = this.kernel;
    const { emphasis, brokenLimits } = arrays;
    const { usualEmphasis } = this;
    for (let route = instance.stopCount, end = core.routesEnd.value; route < end; route++) {
      if (brokenLimits[route]) {
        emphasis[route] = Math.min(emphasis[route] * factor, 1e3);
        core.reprice(route);
      } else {
        emphasis[route] += forgiveness * (usualEmphasis[route] - emphasis[route]);
      }
    }
  }

  /** A weight grows while more than `tolerated` routes break its limit, and shrinks while fewer do. */
  adjust(tolerated: number, step: number, pressed: boolean, late: boolean): void {
    const { urgency, forgiveness, stubbornness, stubbornnessWhenPressed } = this.kernel.instance.tuning;
    const { weights, routesBreaking } = this.kernel.arrays;
    const { heaviest } = this;
    for (let limit = 0; limit < LIMITS; limit++) {
      const excess = (routesBreaking[limit] - tolerated) / Math.max(1, tolerated);
      const pressure = pressed && late && excess > 0 ? urgency : Math.min(excess, 1);
      weights[limit] = Math.min(Math.max(weights[limit] * Math.exp(step * pressure), heaviest * 1e-10), heaviest);
    }
    this.press(1 + (pressed ? stubbornnessWhenPressed : stubbornness), forgiveness);
  }

  private renew(route: number): void {
    const { instance, arrays } = this.kernel;
    const share = this.meanLength > 0 ? arrays.length[route] / this.meanLength || 1 : 1;
    arrays.emphasis[route] = this.usualEmphasis[route] = Math.max(0.05, share) ** instance.tuning.emphasisByLength;
  }
}
