import type { Instance } from "../layout/instance";
import { BestSoFar } from "./best-so-far";
import { arraysOf, type Address, type Arrays, type Core } from "./exports";
import { figuresOf } from "./imports";
import { instantiate } from "./instantiate";
import { randomOn, type Random } from "./random";

/** The core at work on one problem. */
export interface Kernel {
  readonly instance: Instance;
  readonly core: Core;
  readonly arrays: Arrays;
  readonly best: BestSoFar;
  /** The core's own stream, so that one seed decides everything. */
  readonly random: Random;
  /** Puts a list of nodes where the core can read it, until the next is handed in. */
  hand(nodes: readonly number[]): Address;
}

export function createKernel(instance: Instance): Kernel {
  const { legs, tuning, stopCount } = instance;
  const keepIfBest = (cost: number, duration: number): boolean => best.consider(cost, duration);
  const figures = { ...tuning, ...figuresOf(instance) };
  const core = instantiate({ heap: legs.heap, figures, keepIfBest }, stopCount >= tuning.specialisedFrom);
  const arrays = arraysOf(core, instance);
  const best = new BestSoFar(instance, core, arrays);
  const hand = (nodes: readonly number[]): Address => {
    arrays.handed.set(nodes);
    return arrays.handed.byteOffset;
  };
  return { instance, core, arrays, best, random: randomOn(core), hand };
}
