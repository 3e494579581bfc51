import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";
import type { Ruin } from "./string-removal";

/**
 * Joins ruined routes up another way at two of their gaps: a change too large for putting stops back one by one.
 * Between two routes this is 2-opt*, and within one it is 2-opt.
 */
export function createTwoOpt({ instance, solution, evaluator, random }: Kernel, ruin: Ruin): () => void {
  const { stopCount, routeSlots, demand, dimensions } = instance;
  const { sites, outward, inward } = instance.legs;
  const { windows } = instance.features;
  const { mayDrive } = evaluator;
  const { shareOfSaving, fullestTrip, mostEvicted } = instance.tuning;
  const { journal, timeline, list } = solution;
  const { changed, kept } = journal;
  const { next, previous, site, routeOf, tripOf, load, length } = solution.links;
  const { gapBefore } = ruin;
  const reversible = inward === outward && !windows;
  const one = new Int16Array(4 * stopCount);
  const other = new Int16Array(4 * stopCount);

  const leg = (from: number, to: number): number => outward[site[from] * sites + site[to]];

  function twoOpt(): void {
    if (ruin.gapCount < 2) return;
    const a = gapBefore[0];
    const b = gapBefore[1 + random.below(ruin.gapCount - 1)];
    // A later string may have taken the stop before an earlier gap.
    if (routeOf[a] === NONE || routeOf[b] === NONE || a === b) return;
    if (routeOf[a] !== routeOf[b]) swapTails(routeOf[a], a, routeOf[b], b);
    else if (inward === outward) reverseBetween(routeOf[a], a, b);
  }

  /** Where direction does not matter, it may also join head to head and tail to tail. */
  function swapTails(routeA: number, a: number, routeB: number, b: number): void {
    const afterA = next[a];
    const afterB = next[b];
    const allowed = allowedLength(a, b);
    let straight = leg(a, afterB) + leg(b, afterA) <= allowed && isInTime(routeA, a, routeB, b);
    let crossed = reversible && leg(a, b) + leg(afterA, afterB) <= allowed;
    if (!straight && !crossed) return;

    const headA = loadUpTo(a);
    const headB = loadUpTo(b);
    const tailA = load[tripOf[a] * dimensions] - headA;
    const tailB = load[tripOf[b] * dimensions] - headB;
    straight &&= Math.max(headA + tailB, headB + tailA) <= fullestTrip;
    crossed &&= Math.max(headA + headB, tailA + tailB) <= fullestTrip;
    if (!straight && !crossed) return;

    let oneCount = list(one, 0, next[routeA], afterA, next);
    let otherCount: number;
    if (straight && !(crossed && random.chance(0.5))) {
      oneCount = list(one, oneCount, afterB, routeB + routeSlots, next);
      otherCount = list(other, 0, next[routeB], afterB, next);
      otherCount = list(other, otherCount, afterA, routeA + routeSlots, next);
    } else {
      oneCount = list(one, oneCount, b, routeB, previous);
      otherCount = list(other, 0, previous[routeA + routeSlots], a, previous);
      otherCount = list(other, otherCount, afterB, routeB + routeSlots, next);
    }
    if (!mayDrive(routeA, one, oneCount, mostEvicted) || !mayDrive(routeB, other, otherCount, mostEvicted)) return;
    solution.rewrite(routeA, one, oneCount);
    solution.rewrite(routeB, other, otherCount);
  }

  function isInTime(routeA: number, a: number, routeB: number, b: number): boolean {
    if (!timeline) return true;
    const now = timeline.timeWarp(routeA) + timeline.timeWarp(routeB);
    return timeline.probes.warpJoining(a, next[b]) + timeline.probes.warpJoining(b, next[a]) <= now;
  }

  function reverseBetween(route: number, a: number, b: number): void {
    if (leg(a, b) + leg(next[a], next[b]) > allowedLength(a, b)) return;
    let first = route;
    while (first !== a && first !== b) first = next[first];
    const second = first === a ? b : a;
    if (timeline && timeline.probes.warpJoining(first, second) > timeline.timeWarp(route)) return;
    let count = list(one, 0, next[route], next[first], next);
    count = list(one, count, second, first, previous);
    solution.rewrite(route, one, list(one, count, next[second], route + routeSlots, next));
  }

  /** The most that two new legs may come to, in place of those across the two gaps. */
  function allowedLength(a: number, b: number): number {
    let saved = 0;
    for (let index = 0; index < journal.changedCount; index++)
      saved += kept.length[changed[index]] - length[changed[index]];
    return leg(a, next[a]) + leg(b, next[b]) + shareOfSaving * Math.abs(saved);
  }

  function loadUpTo(end: number): number {
    let total = 0;
    for (let stop = end; stop < stopCount; stop = previous[stop]) total += demand[stop * dimensions];
    return total;
  }

  return twoOpt;
}
