import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";

/** Removes strings of consecutive stops from trips that pass near one stop (Christiaens and Vanden Berghe, 2020). */
export interface Ruin {
  readonly removed: Int16Array;
  removedCount: number;
  /** For each string: its trip, and the node before it. */
  readonly gapTrip: Int16Array;
  readonly gapBefore: Int16Array;
  gapCount: number;
  /** Short trips can lose only short strings, so they lose more of them. */
  suit(stopsPerTrip: number, trips: number): void;
  around(centre: number): void;
  /** For a ruin of the caller's own choosing: it begins, and then takes out so many stops from `start` on. */
  begin(): void;
  take(start: number, count: number): void;
  /** Takes out the stops that a move has left with a truck that may not serve them. */
  evict(): void;
}

export function createRuin({ instance, solution, random }: Kernel): Ruin {
  const { stopCount, routeSlots, vehicles, barred, problem, tuning } = instance;
  const { perStop, stops: neighbours } = instance.neighbours;
  const { secondString, splitString, lastSpared, wholeTrip, longestWholeTrip } = tuning;
  const { next, previous, routeOf, tripOf, tripStops, vehicle } = solution.links;
  const { journal } = solution;
  const removed = new Int16Array(stopCount);
  const gapTrip = new Int16Array(stopCount);
  const gapBefore = new Int16Array(stopCount);
  const most = { strings: NaN, stringLength: NaN, sameTrip: NaN };

  function suit(stopsPerTrip: number, trips: number): void {
    most.stringLength = Math.max(1, Math.min(tuning.longestString, stopsPerTrip));
    most.strings = (4 * tuning.meanRemoved) / (1 + most.stringLength) - 1;
    most.sameTrip = trips < 4 ? tuning.sameTripAmongFew : tuning.sameTrip;
  }

  function around(centre: number): void {
    const strings = (random.chance(secondString) ? 2 : 1) + random.below(most.strings - secondString);
    const twicePerTrip = random.chance(most.sameTrip);
    begin();
    for (let rank = -1; rank < perStop && ruin.gapCount < strings; rank++) {
      const stop = rank < 0 ? centre : neighbours[centre * perStop + rank];
      if (routeOf[stop] !== NONE && (twicePerTrip || !isRuined(tripOf[stop]))) removeStringAt(stop, tripOf[stop]);
    }
  }

  function begin(): void {
    ruin.removedCount = ruin.gapCount = 0;
  }

  function isRuined(trip: number): boolean {
    let hits = 0;
    for (let gap = 0; gap < ruin.gapCount; gap++) hits |= +(gapTrip[gap] === trip);
    return hits === 1;
  }

  function removeStringAt(stop: number, trip: number): void {
    const held = tripStops[trip];
    let count = 1 + random.below(Math.min(held, most.stringLength));
    if (ruin.gapCount === 0 && held <= longestWholeTrip && random.chance(wholeTrip)) count = held;

    // A split string spares a few stops in its middle.
    let spared = 0;
    if (count > 1 && count < held && random.chance(splitString)) {
      do spared++;
      while (count + spared < held && !random.chance(lastSpared));
    }

    // Grow a window over the stop, which slides back if it meets the end of the trip.
    let start = stop;
    let width = 1;
    for (let end = stop, ahead = random.below(count + spared); ahead > 0 && next[end] < stopCount; ahead--, width++) {
      end = next[end];
    }
    for (; width < count + spared && previous[start] < stopCount; width++) start = previous[start];

    gapTrip[ruin.gapCount] = trip;
    gapBefore[ruin.gapCount++] = previous[start];
    const front = spared > 0 ? 1 + random.below(count - 1) : count;
    take(start, front);
    if (spared === 0) return;
    start = removed[ruin.removedCount - 1];
    for (let step = 0; step <= spared; step++) start = next[start];
    take(start, count - front);
  }

  function take(start: number, count: number): void {
    solution.removeString(start, count, removed, ruin.removedCount);
    ruin.removedCount += count;
  }

  function evict(): void {
    for (let index = 0; index < journal.changedCount; index++) {
      const route = journal.changed[index];
      const { vehicleType } = vehicles[vehicle[route]];
      // A node that is taken out still knows the one that came after it.
      for (let node = next[route]; node !== route + routeSlots; node = next[node]) {
        if (node < stopCount && barred[node * problem.fleet.length + vehicleType]) take(node, 1);
      }
    }
  }

  const ruin: Ruin = { removed, removedCount: 0, gapTrip, gapBefore, gapCount: 0, suit, around, begin, take, evict };
  return ruin;
}
