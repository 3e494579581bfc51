import { isSymmetric } from "../../model/matrix";
import { nearestOf } from "../../model/neighbours";
import type { Problem } from "../../model/problem";
import { RELOAD } from "../core/constants";
import type { Kernel } from "../kernel/kernel";
import type { Progress } from "../kernel/progress";
import { legReader } from "../layout/legs";
import { createCycle } from "./cycle";
import { CANDIDATES, createLinKernighan } from "./lin-kernighan";

/** Shorter trips are left to ruin and recreate. */
export const SHORTEST_POLISHED = 30;

/** Whether the shortest order of a trip's stops is also its best. */
export function supportsPolishing({ stops, distances, timing }: Problem): boolean {
  const anyOrder = stops.every((stop) => stop.earliest === 0 && stop.latest === Infinity && !stop.pickup.some(Boolean));
  return anyOrder && typeof timing?.travel !== "object" && isSymmetric(distances);
}

/** Candidates are picked from so many near sites, which in a very long trip are only the known neighbours. */
const NEAR = 120;
const LONGEST_SCANNED = 1500;

/** A kick and its descent take about as long as this many iterations of ruin and recreate. */
const ITERATIONS_PER_KICK = 40;

/** Reorders each long trip of the kernel's solution in turn, by chained Lin-Kernighan. It pauses after each kick. */
export function createPolisher({
  instance,
  core,
  arrays,
  random,
  hand,
}: Kernel): (progress: Progress) => Generator<void> {
  const { stopCount, routeSlots } = instance;
  const { next, site: siteOf } = arrays;
  const { sites } = instance.legs;
  const { perStop, stops: neighbours } = instance.neighbours;
  const cycle = createCycle(sites);
  const { candidates, fixed, wake, descend, kick } = createLinKernighan(instance, cycle, random);

  const leg = legReader(instance.legs);

  function listCandidates(all: readonly number[], depots: readonly number[]): void {
    const members = new Set(all);
    for (const site of all) {
      const known = [...neighbours.subarray(site * perStop, (site + 1) * perStop)].filter((stop) => members.has(stop));
      const others =
        known.length < CANDIDATES || all.length <= LONGEST_SCANNED
          ? all.filter((other) => other !== site)
          : [...known, ...depots];
      const near = nearestOf(others, NEAR, (other) => leg(site, other));
      // In a cluster the nearest all lie one way, so first come those that no nearer one stands in front of.
      const inView: number[] = [];
      for (const other of near) {
        const hides = (one: number): boolean => leg(site, one) ** 2 + leg(one, other) ** 2 < leg(site, other) ** 2;
        if (!inView.some(hides)) inView.push(other);
      }
      const chosen = [...new Set([...near.slice(0, 3), ...inView, ...near])].slice(0, CANDIDATES);
      candidates.set(
        chosen.sort((a, b) => leg(site, a) - leg(site, b)),
        site * CANDIDATES,
      );
    }
  }

  /** The shortest order that it meets for the stops between two sites. */
  function* reorder(
    from: number,
    stops: number[],
    to: number,
    progress: Progress,
    until: number,
  ): Generator<void, number[]> {
    const depots = from === to ? [from] : [to, from];
    const all = [...depots, ...stops];
    cycle.load(all);
    fixed.set([from, to]);
    listCandidates(all, depots);
    const meanLeg = stops.reduce((total, stop) => total + leg(stop, cycle.after(stop)), 0) / stops.length;
    all.forEach(wake);
    descend();

    const shortest = cycle.order.slice(0, all.length);
    let behind = 0;
    for (let began = progress.done(), done = began; done < until; done = progress.done()) {
      const temperature = (instance.tuning.polishHeat * meanLeg * (until - done)) / (until - began);
      progress.iterations += ITERATIONS_PER_KICK;
      cycle.depth = 0;
      const gain = kick() + descend();
      if (gain < temperature * Math.log(random.fraction())) cycle.undoTo(0);
      else behind -= gain;
      if (behind < 0) {
        shortest.set(cycle.order.subarray(0, all.length));
        behind = 0;
      }
      yield;
    }

    const start = shortest.indexOf(from);
    const onward = [...shortest.subarray(start + 1), ...shortest.subarray(0, start)];
    return (onward[0] === to ? onward.reverse() : onward).filter((site) => site !== to);
  }

  return function* polish(progress) {
    let seen = 0;
    for (let route = stopCount; route < core.routesEnd.value; route++) {
      const list: number[] = [];
      for (let trip = route, node = next[trip]; trip !== route + routeSlots; trip = node, node = next[trip]) {
        const stops: number[] = [];
        for (; node < stopCount; node = next[node]) stops.push(node);
        seen += stops.length;
        const long = stops.length >= SHORTEST_POLISHED;
        list.push(
          RELOAD,
          ...(long
            ? yield* reorder(siteOf[trip], stops, siteOf[node], progress, seen / core.plannedCount.value)
            : stops),
        );
      }
      core.rewrite(route, hand(list), list.length);
      if (core.rise(true) < 0) core.accept();
      else core.reject();
    }
    // Short trips at the end leave some of the task unspent, which the driver hands out again.
    progress.iterations += ITERATIONS_PER_KICK;
  };
}
