import type { Instance } from "../layout/instance";
import { lenient } from "../layout/vehicles";
import { earlier, later, NEVER, positivePart } from "./arithmetic";
import type { Links } from "./links";
import { createProbes, type Probes } from "./probes";
import { CLOSES, DEPARTS, DRIVE, FIELDS, LATEST, OPENS, SERVICE, WARP_AFTER, WARP_BEFORE } from "./times";

/** The times along every route. An edit is followed only as far as it changes them. */
export interface Timeline {
  readonly probes: Probes;
  /** Sets the window of a start, reload or end. The caller then retimes it. */
  setHours(node: number, opens: number, closes: number, service: number): void;
  /** Brings the times up to date, after the nodes from `first` to `last` of a route were linked anew. */
  retime(first: number, last: number): void;
  opens(node: number): number;
  timeWarp(route: number): number;
  /** With the waiting that no later start would save, given the minutes of work. */
  duration(route: number, busy: number): number;
  commit(): void;
  undo(): void;
}

export function createTimeline(instance: Instance, links: Links): Timeline {
  const { nodeCount, stopCount, routeSlots, firstReload, opens, closes, service } = instance;
  const { sites, travel, minutesPerUnit } = instance.legs;
  const { next, previous, site } = links;
  const firstEnd = stopCount + routeSlots;
  const times = new Float64Array(nodeCount * FIELDS);
  for (let stop = 0; stop < stopCount; stop++) {
    times.set([opens[stop], earlier(closes[stop], NEVER), service[stop]], stop * FIELDS + OPENS);
  }
  /** As of the last commit. Only the noted nodes differ. */
  const kept = times.slice();
  const nodes = new Int16Array(nodeCount + 1);
  const isNoted = new Uint8Array(nodeCount);
  const noted = { count: 0 };

  const isStart = (node: number): boolean => node >= stopCount && node < firstEnd;
  const isEnd = (node: number): boolean => node >= firstEnd && node < firstReload;

  function note(node: number): void {
    nodes[noted.count] = node;
    noted.count += 1 - isNoted[node];
    isNoted[node] = 1;
  }

  function setHours(node: number, from: number, until: number, minutes: number): void {
    note(node);
    times[node * FIELDS + OPENS] = from;
    times[node * FIELDS + CLOSES] = earlier(lenient(until), NEVER);
    times[node * FIELDS + SERVICE] = minutes;
  }

  function retime(first: number, last: number): void {
    for (let node = first; node !== last; node = next[node]) {
      times[node * FIELDS + DRIVE] = travel[site[node] * sites + site[next[node]]] * minutesPerUnit;
    }
    forward(first, last);
    backward(last, first);
  }

  function forward(node: number, through: number): void {
    const before = previous[node] * FIELDS;
    let now = isStart(node) ? 0 : times[before + DEPARTS] + times[before + DRIVE];
    let warp = isStart(node) ? 0 : times[before + WARP_BEFORE];
    for (let forced = true; ; node = next[node]) {
      const at = node * FIELDS;
      now = times[at + OPENS] + positivePart(now - times[at + OPENS]);
      if (now > times[at + CLOSES]) {
        warp += now - times[at + CLOSES];
        now = times[at + CLOSES];
      }
      now += times[at + SERVICE];
      if (node === through) forced = false;
      if (!forced && now === times[at + DEPARTS] && warp === times[at + WARP_BEFORE]) return;
      note(node);
      times[at + DEPARTS] = now;
      times[at + WARP_BEFORE] = warp;
      if (isEnd(node)) return;
      now += times[at + DRIVE];
    }
  }

  function backward(node: number, through: number): void {
    const after = next[node] * FIELDS;
    let now = isEnd(node) ? NEVER : times[after + LATEST];
    let warp = isEnd(node) ? 0 : times[after + WARP_AFTER];
    for (let forced = true; ; node = previous[node]) {
      const at = node * FIELDS;
      now = earlier(now - times[at + DRIVE] - times[at + SERVICE], times[at + CLOSES]);
      if (now < times[at + OPENS]) {
        warp += times[at + OPENS] - now;
        now = times[at + OPENS];
      }
      if (node === through) forced = false;
      if (!forced && now === times[at + LATEST] && warp === times[at + WARP_AFTER]) return;
      note(node);
      times[at + LATEST] = now;
      times[at + WARP_AFTER] = warp;
      if (isStart(node)) return;
    }
  }

  function copyNoted(from: Float64Array, to: Float64Array): void {
    for (let index = 0; index < noted.count; index++) {
      const node = nodes[index];
      const at = node * FIELDS;
      isNoted[node] = 0;
      to[at + DEPARTS] = from[at + DEPARTS];
      to[at + WARP_BEFORE] = from[at + WARP_BEFORE];
      to[at + LATEST] = from[at + LATEST];
      to[at + WARP_AFTER] = from[at + WARP_AFTER];
      to[at + DRIVE] = from[at + DRIVE];
      if (node < stopCount) continue;
      to[at + OPENS] = from[at + OPENS];
      to[at + CLOSES] = from[at + CLOSES];
      to[at + SERVICE] = from[at + SERVICE];
    }
    noted.count = 0;
  }

  return {
    probes: createProbes(instance, links, times),
    setHours,
    retime,
    opens: (node) => times[node * FIELDS + OPENS],
    timeWarp: (route) => times[(route + routeSlots) * FIELDS + WARP_BEFORE],
    duration: (route, busy) =>
      later(busy, times[(route + routeSlots) * FIELDS + DEPARTS] - times[route * FIELDS + LATEST]),
    commit: () => copyNoted(times, kept),
    undo: () => copyNoted(kept, times),
  };
}
