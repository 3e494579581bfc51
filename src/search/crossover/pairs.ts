import type { Itinerary } from "../../model/plan";
import { NONE } from "../core/constants";

/** Which stops a plan visits one straight after the other. NONE stands for the depot. */
export class Pairs {
  readonly next: Int16Array;
  readonly previous: Int16Array;

  /** `numberOf` renumbers the stops. */
  constructor(stopCount: number, days: readonly Itinerary[], numberOf?: Int16Array) {
    const next = (this.next = new Int16Array(stopCount).fill(NONE));
    const previous = (this.previous = next.slice());
    for (const { trips } of days) {
      for (const trip of trips) {
        for (let index = 1; index < trip.length; index++) {
          const from = numberOf ? numberOf[trip[index - 1]] : trip[index - 1];
          const to = numberOf ? numberOf[trip[index]] : trip[index];
          next[from] = to;
          previous[to] = from;
        }
      }
    }
  }

  /** Either way round. */
  has(stop: number, other: number): boolean {
    return this.next[stop] === other || this.previous[stop] === other;
  }

  /** The broken pairs distance: how many of these pairs the other plan lacks. The legs out of the depot are not counted. */
  distanceTo(other: Pairs): number {
    let broken = 0;
    for (let stop = 0; stop < this.next.length; stop++) broken += +!other.has(stop, this.next[stop]);
    return broken;
  }
}
