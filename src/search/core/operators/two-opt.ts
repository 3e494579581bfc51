import { later } from "../arithmetic";
import { shorts } from "../arrays";
import { NONE } from "../constants";
import { mayDrive } from "../cost/evaluator";
import { demand, dimensions, endOf, stopCount, symmetric, windows } from "../instance";
import { below, chance } from "../random";
import { changed, changedCount, keptLength } from "../solution/journal";
import { aboard, leg, legOut, length, next, previous, routeOf, tripOf } from "../solution/links";
import { warpJoining } from "../solution/probes";
import { list, rewrite } from "../solution/solution";
import { timeWarp } from "../solution/timeline";
import * as tuning from "../tuning";
import { gapBefore, gapCount } from "./string-removal";

const one = shorts(4 * stopCount);
const other = shorts(4 * stopCount);

/**
 * Joins ruined routes up another way at two of their gaps: a change too large for putting stops back one by one.
 * Between two routes this is 2-opt*, and within one it is 2-opt.
 */
export function twoOpt(): void {
  if (gapCount < 2) return;
  const a = gapBefore[0];
  const b = gapBefore[1 + below(gapCount - 1)];
  // A later string may have taken the stop before an earlier gap.
  if (routeOf[a] === NONE || routeOf[b] === NONE || a === b) return;
  if (routeOf[a] !== routeOf[b]) swapTails(routeOf[a], a, routeOf[b], b);
  else if (symmetric) reverseBetween(routeOf[a], a, b);
}

/** Where direction does not matter, it may also join head to head and tail to tail. */
function swapTails(routeA: i32, a: i32, routeB: i32, b: i32): void {
  const afterA = next[a];
  const afterB = next[b];
  const allowed = allowedLength(a, b);
  let straight = leg(a, afterB) + leg(b, afterA) <= allowed && isInTime(routeA, a, routeB, b);
  let crossed = symmetric && !windows && leg(a, b) + leg(afterA, afterB) <= allowed;
  if (!straight && !crossed) return;

  const headA = loadUpTo(a);
  const headB = loadUpTo(b);
  const tailA = aboard[tripOf[a] * dimensions] - headA;
  const tailB = aboard[tripOf[b] * dimensions] - headB;
  if (later(headA + tailB, headB + tailA) > tuning.fullestTrip) straight = false;
  if (later(headA + headB, tailA + tailB) > tuning.fullestTrip) crossed = false;
  if (!straight && !crossed) return;

  let oneCount = list(one, 0, next[routeA], afterA, next);
  let otherCount: i32;
  if (straight && !(crossed && chance(0.5))) {
    oneCount = list(one, oneCount, afterB, endOf(routeB), next);
    otherCount = list(other, 0, next[routeB], afterB, next);
    otherCount = list(other, otherCount, afterA, endOf(routeA), next);
  } else {
    oneCount = list(one, oneCount, b, routeB, previous);
    otherCount = list(other, 0, previous[endOf(routeA)], a, previous);
    otherCount = list(other, otherCount, afterB, endOf(routeB), next);
  }
  const evicted = i32(tuning.mostEvicted);
  if (!mayDrive(routeA, one, oneCount, evicted) || !mayDrive(routeB, other, otherCount, evicted)) return;
  rewrite(routeA, one, oneCount);
  rewrite(routeB, other, otherCount);
}

function isInTime(routeA: i32, a: i32, routeB: i32, b: i32): boolean {
  return !windows || warpJoining(a, next[b]) + warpJoining(b, next[a]) <= timeWarp(routeA) + timeWarp(routeB);
}

function reverseBetween(route: i32, a: i32, b: i32): void {
  if (leg(a, b) + leg(next[a], next[b]) > allowedLength(a, b)) return;
  let first = route;
  while (first !== a && first !== b) first = next[first];
  const second = first === a ? b : a;
  if (windows && warpJoining(first, second) > timeWarp(route)) return;
  let count = list(one, 0, next[route], next[first], next);
  count = list(one, count, second, first, previous);
  rewrite(route, one, list(one, count, next[second], endOf(route), next));
}

/** The most that two new legs may come to, in place of those across the two gaps. */
function allowedLength(a: i32, b: i32): f64 {
  let saved = 0.0;
  for (let index = 0; index < changedCount; index++) saved += keptLength[changed[index]] - length[changed[index]];
  return legOut[a] + legOut[b] + tuning.shareOfSaving * abs(saved);
}

function loadUpTo(end: i32): f64 {
  let total = 0.0;
  for (let stop = end; stop < stopCount; stop = previous[stop]) total += demand[stop * dimensions];
  return total;
}
