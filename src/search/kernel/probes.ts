import type { Instance } from "../layout/instance";
import { earlier, later, positivePart } from "./arithmetic";
import { NONE, type Links } from "./links";
import { CLOSES, DEPARTS, DRIVE, FIELDS, LATEST, OPENS, SERVICE, WARP_AFTER, WARP_BEFORE } from "./times";

/** What a change would do to a route's times, found without making it. */
export interface Probes {
  /** The time warp of one route's head, up to `before`, joined to the same or another's tail. */
  warpJoining(before: number, after: number): number;
  /** The part of that which the joining leg itself adds. */
  latenessOfLeg(before: number, after: number): number;
  /** The time warp that `stop` would add straight after `before`, were its goods ready. */
  addedWarp(stop: number, before: number, minutesIn: number, minutesOut: number): number;
  /** The route's whole time warp with it there, its release heeded. */
  warpWith(stop: number, before: number): number;
  /** The same with a trip to `stop` alone, before the trip `boundary` or before the route's end. */
  warpWithTrip(stop: number, boundary: number, opens: number): number;
  /** After either of those: the route's duration. */
  probedDuration(busy: number): number;
}

export function createProbes(instance: Instance, links: Links, times: Float64Array): Probes {
  const { stopCount, routeSlots, firstReload, release } = instance;
  const { sites, travel, minutesPerUnit } = instance.legs;
  const { releases, durations } = instance.features;
  const { next, previous, site, routeOf, tripOf } = links;
  const firstEnd = stopCount + routeSlots;
  /** Where the last probe rejoins its route: when it arrives at `after`, and must leave `before`. */
  const probe = { before: 0, after: 0, arrival: NaN, departure: NaN, delayedTrip: NONE, ready: NaN };

  const drive = (from: number, to: number): number => travel[from * sites + to] * minutesPerUnit;
  const isEnd = (node: number): boolean => node >= firstEnd && node < firstReload;

  function warpJoining(before: number, after: number): number {
    return times[before * FIELDS + WARP_BEFORE] + latenessOfLeg(before, after) + times[after * FIELDS + WARP_AFTER];
  }

  function latenessOfLeg(before: number, after: number): number {
    const arrival = times[before * FIELDS + DEPARTS] + drive(site[before], site[after]);
    return positivePart(arrival - times[after * FIELDS + LATEST]);
  }

  function warpFrom(node: number, arrival: number): number {
    return times[node * FIELDS + WARP_AFTER] + positivePart(arrival - times[node * FIELDS + LATEST]);
  }

  /** Without branches, and small enough for the compiler to fold into its caller. */
  function addedWarp(stop: number, before: number, minutesIn: number, minutesOut: number): number {
    const leaves = times[before * FIELDS + DEPARTS];
    const latest = times[next[before] * FIELDS + LATEST];
    const arrival = leaves + minutesIn;
    const late = positivePart(arrival - times[stop * FIELDS + CLOSES]);
    const begins = arrival + positivePart(times[stop * FIELDS + OPENS] - arrival) - late;
    const spared = positivePart(leaves + times[before * FIELDS + DRIVE] - latest);
    return late + positivePart(begins + times[stop * FIELDS + SERVICE] + minutesOut - latest) - spared;
  }

  function warpWith(stop: number, before: number): number {
    let now = times[before * FIELDS + DEPARTS];
    let warp = times[before * FIELDS + WARP_BEFORE];
    probe.delayedTrip = NONE;
    if (releases && release[stop] > times[tripOf[before] * FIELDS + OPENS]) {
      // The whole trip has to wait for this stop's goods.
      let node = (probe.delayedTrip = tripOf[before]);
      probe.ready = release[stop];
      now = later(release[stop], times[node * FIELDS + DEPARTS] - times[node * FIELDS + SERVICE]);
      for (warp = times[node * FIELDS + WARP_BEFORE]; ; node = next[node]) {
        warp += positivePart(now - times[node * FIELDS + CLOSES]);
        now = departure(node, now);
        if (node === before) break;
        now += times[node * FIELDS + DRIVE];
      }
    }
    const out = drive(site[before], stop);
    if (durations) probe.departure = latestAt(stop, next[before]) - out;
    return warp + visit(stop, now + out, before, next[before]);
  }

  function warpWithTrip(stop: number, boundary: number, opens: number): number {
    const start = routeOf[boundary];
    probe.delayedTrip = NONE;
    const before = boundary === start ? start : previous[boundary];
    const home = boundary === start ? 0 : drive(site[before], site[start]);
    const ready = later(opens, release[stop]);
    const loads = boundary === start ? ready : later(ready, times[before * FIELDS + DEPARTS] + home);
    const closes = times[start * FIELDS + CLOSES];
    const out = times[start * FIELDS + SERVICE] + drive(site[start], stop);
    const warp = (boundary === start ? 0 : times[before * FIELDS + WARP_BEFORE]) + positivePart(loads - closes);
    if (durations) probe.departure = later(ready, earlier(closes, latestAt(stop, boundary) - out)) - home;
    return warp + visit(stop, earlier(loads, closes) + out, boundary === start ? NONE : before, boundary);
  }

  /** The time warp from `stop` on, when it is reached at `arrival` and followed by `after`. */
  function visit(stop: number, arrival: number, before: number, after: number): number {
    const reached = departure(stop, arrival) + drive(stop, site[after]);
    if (durations) {
      probe.before = before;
      probe.after = after;
      probe.arrival = reached;
    }
    return positivePart(arrival - times[stop * FIELDS + CLOSES]) + warpFrom(after, reached);
  }

  function departure(node: number, arrival: number): number {
    const at = node * FIELDS;
    return earlier(later(arrival, times[at + OPENS]), times[at + CLOSES]) + times[at + SERVICE];
  }

  function latestStart(node: number, departure: number): number {
    const at = node * FIELDS;
    return later(earlier(departure - times[at + SERVICE], times[at + CLOSES]), times[at + OPENS]);
  }

  function latestAt(stop: number, after: number): number {
    return latestStart(stop, times[after * FIELDS + LATEST] - drive(stop, site[after]));
  }

  function probedDuration(busy: number): number {
    const route = routeOf[probe.after];
    let end = probe.arrival;
    for (let node = probe.after; ; node = next[node]) {
      end = departure(node, end);
      if (isEnd(node)) break;
      if (end === times[node * FIELDS + DEPARTS]) {
        end = times[(route + routeSlots) * FIELDS + DEPARTS];
        break;
      }
      end += times[node * FIELDS + DRIVE];
    }
    let start = probe.departure;
    for (let node = probe.before; node !== NONE; node = previous[node]) {
      start = latestStart(node, start);
      if (node === probe.delayedTrip) start = later(start, probe.ready);
      if (node === route) break;
      if (probe.delayedTrip === NONE && start === times[node * FIELDS + LATEST]) {
        start = times[route * FIELDS + LATEST];
        break;
      }
      start -= times[previous[node] * FIELDS + DRIVE];
    }
    return later(busy, end - start);
  }

  return { warpJoining, latenessOfLeg, addedWarp, warpWith, warpWithTrip, probedDuration };
}
