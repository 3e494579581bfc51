import { NONE } from "../core/constants";
import type { Kernel } from "../kernel/kernel";
import type { Penalties } from "../kernel/penalties";
import type { Parent } from "./parent";

/** It aims to get below `cost`. Temperatures and margins are multiples of `scale`. It returns the iterations made. */
export type Education = (host: Parent, donor: Parent, cost: number, scale: number) => number;

/**
 * Mends an offspring by a short, cold annealing of its seam: the routes that neither parent has. Most offspring are
 * hopeless, so it goes by stages, and gives up as soon as one ends too far above the host's cost.
 */
export function createEducation(kernel: Kernel, penalties: Penalties): Education {
  const { instance, core, arrays } = kernel;
  const { stopCount, routeSlots, tuning } = instance;
  const { educationStages, stageLength, educationHeat, firstMargin, marginDecay, lastMargin } = tuning;
  const { next, previous, routeOf, routeStops, touched, brokenLimits: broken, centres } = arrays;

  function educate(host: Parent, donor: Parent, cost: number, scale: number): number {
    for (let stage = 0; ; stage++) {
      const margin = scale * (firstMargin / (stage + 1) ** marginDecay - lastMargin);
      const hopeful = stage < educationStages && core.unassigned.value === 0 && core.penalisedCost() - cost <= margin;
      if (!hopeful || !focusOnSeam(host, donor)) return stage * Math.round(stageLength);
      core.anneal(Math.round(stageLength), scale * educationHeat, false);
      penalties.press(tuning.educationPressure);
    }
  }

  /** A stop is a likelier centre of a ruin beside a new leg, and on a route that breaks a limit. False if there is no seam. */
  function focusOnSeam(host: Parent, donor: Parent): boolean {
    let count = 0;
    for (let route = stopCount, end = core.routesEnd.value; route < end; route++) {
      if (!touched[route] || routeStops[route] === 0) continue;
      if (!broken[route] && (hasStopsOf(host, route) || hasStopsOf(donor, route))) continue;
      for (let stop = next[route]; stop !== route + routeSlots; stop = next[stop]) {
        if (stop >= stopCount) continue;
        const isNew = !isInherited(host, donor, stop, next[stop]) || !isInherited(host, donor, stop, previous[stop]);
        const odds = 1 + 2 * +isNew + +(broken[route] > 0);
        for (let draw = 0; draw < odds; draw++) centres[count++] = stop;
      }
    }
    core.setCentreCount(count);
    return count > 0;
  }

  function hasStopsOf(parent: Parent, route: number): boolean {
    const own = parent.routeOf[next[route]];
    if (own === NONE || parent.stops[own].length !== routeStops[route]) return false;
    for (const stop of parent.stops[own]) if (routeOf[stop] !== route) return false;
    return true;
  }

  function isInherited(host: Parent, donor: Parent, stop: number, node: number): boolean {
    const other = node < stopCount ? node : NONE;
    return host.pairs.has(stop, other) || donor.pairs.has(stop, other);
  }

  return educate;
}
