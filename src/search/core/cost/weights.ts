// What the search charges, beside what the user would pay.
import { doubles } from "../arrays";
import { LIMITS } from "../constants";
import { balanced, nodeCount } from "../instance";

/** By limit: the penalty for one unit over it. */
export const weights = doubles(LIMITS);
/** By route: a multiple on all its penalties. */
export const emphasis = doubles(nodeCount, 1);

let aim = Infinity;
let weightPastAim = 0.0;
/** For each truck put to use. */
export let reward = 0.0;

/** Presses routes to stay within one length. */
export function setBalance(length: f64, weight: f64, rewardForTruck: f64): void {
  aim = length;
  weightPastAim = weight;
  reward = rewardForTruck;
}

export function imbalance(length: f64): f64 {
  if (!balanced) return 0;
  return (length > aim ? weightPastAim * (length - aim) : 0) - reward;
}
