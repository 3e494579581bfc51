import { compareMerit, costIn, type Merit, type Objective } from "../../model/objective";
import type { Itinerary } from "../../model/plan";
import { NONE } from "../core/constants";
import type { Instance } from "../layout/instance";
import type { Arrays, Core } from "./exports";
import { Snapshot } from "./snapshot";

/** The best solution seen that broke no limit. */
export interface Incumbent {
  readonly routes: readonly Itinerary[];
  readonly merit: Merit;
}

/** Judges the solutions that the core offers by the model's objective, and keeps a copy of the best. */
export class BestSoFar {
  private readonly snapshot: Snapshot;
  private objective?: Objective;
  private merit?: Merit;
  private balanced = false;

  constructor(
    private readonly instance: Instance,
    private readonly core: Core,
    private readonly arrays: Arrays,
  ) {
    this.snapshot = new Snapshot(instance, core, arrays);
  }

  get exists(): boolean {
    return this.merit !== undefined;
  }

  get cost(): number {
    return this.merit ? costIn(this.merit) : Infinity;
  }

  get incumbent(): Incumbent | undefined {
    return this.merit && { routes: this.snapshot.itineraries(), merit: this.merit };
  }

  /** Starts afresh, on these stop nodes. */
  reset(stops: readonly number[], objective: Objective, balanced: boolean): void {
    this.arrays.planned.set(stops);
    this.core.reset(stops.length, !balanced);
    this.objective = objective;
    this.balanced = balanced;
    this.merit = undefined;
  }

  consider(cost: number, duration: number): boolean {
    const { routeStops, length } = this.arrays;
    let [trucks, longest] = [0, 0];
    for (let route = this.instance.stopCount; this.balanced && route < this.core.routesEnd.value; route++) {
      if (routeStops[route] === 0) continue;
      trucks++;
      longest = Math.max(longest, length[route]);
    }
    const merit = this.objective!.merit({ unserved: this.unserved(), trucks, longest, cost, duration });
    if (this.merit && compareMerit(merit, this.merit) >= 0) return false;
    this.merit = merit;
    this.snapshot.take();
    return true;
  }

  private unserved(): number[] {
    const { stops, stopOf } = this.instance;
    const { planned, routeOf } = this.arrays;
    const unserved: number[] = [];
    for (let index = 0, count = this.core.unassigned.value; unserved.length < count; index++) {
      const stop = planned[index];
      if (routeOf[stop] === NONE && stops[stop].skipCost === undefined) unserved.push(stopOf[stop]);
    }
    return unserved;
  }
}
