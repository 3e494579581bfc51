// What a change would do to a route's times, found without making it.
import { earlier, later, positivePart } from "../arithmetic";
import { NONE } from "../constants";
import { durations, endOf, isEnd, minutesPerUnit, release, releases, travel } from "../instance";
import { cell, next, previous, routeOf, tripOf } from "./links";
import { timesAt } from "./times";

/** Where the last probe rejoins its route: when it arrives at `after`, and must leave `before`. */
class probe {
  static before: i32 = 0;
  static after: i32 = 0;
  static arrival: f64 = 0;
  static departure: f64 = 0;
  static delayedTrip: i32 = NONE;
  static ready: f64 = 0;
}

function drive(from: i32, to: i32): f64 {
  return travel[cell(from, to)] * minutesPerUnit;
}

/** The time warp of one route's head, up to `before`, joined to the same or another's tail. */
export function warpJoining(before: i32, after: i32): f64 {
  return timesAt(before).warpBefore + latenessOfLeg(before, after) + timesAt(after).warpAfter;
}

/** The part of that which the joining leg itself adds. */
export function latenessOfLeg(before: i32, after: i32): f64 {
  return positivePart(timesAt(before).departs + drive(before, after) - timesAt(after).latest);
}

/** The time warp that `stop` would add straight after `before`, were its goods ready. */
export function addedWarp(stop: i32, before: i32, minutesIn: f64, minutesOut: f64): f64 {
  const own = timesAt(stop);
  const leaves = timesAt(before).departs;
  const latest = timesAt(next[before]).latest;
  const arrival = leaves + minutesIn;
  const late = positivePart(arrival - own.closes);
  const begins = arrival + positivePart(own.opens - arrival) - late;
  const spared = positivePart(leaves + timesAt(before).drive - latest);
  return late + positivePart(begins + own.service + minutesOut - latest) - spared;
}

/** The route's whole time warp with it there, its release heeded. */
export function warpWith(stop: i32, before: i32): f64 {
  let now = timesAt(before).departs;
  let warp = timesAt(before).warpBefore;
  probe.delayedTrip = NONE;
  if (releases && release[stop] > timesAt(tripOf[before]).opens) {
    // The whole trip has to wait for this stop's goods.
    let node = tripOf[before];
    probe.delayedTrip = node;
    probe.ready = release[stop];
    now = later(release[stop], timesAt(node).departs - timesAt(node).service);
    for (warp = timesAt(node).warpBefore; ; node = next[node]) {
      warp += positivePart(now - timesAt(node).closes);
      now = departure(node, now);
      if (node === before) break;
      now += timesAt(node).drive;
    }
  }
  const out = drive(before, stop);
  if (durations) probe.departure = latestAt(stop, next[before]) - out;
  return warp + visit(stop, now + out, before, next[before]);
}

/** The same with a trip to `stop` alone, before the trip `boundary` or before the route's end. */
export function warpWithTrip(stop: i32, boundary: i32, opens: f64): f64 {
  const start = routeOf[boundary];
  const first = boundary === start;
  probe.delayedTrip = NONE;
  const before = first ? start : previous[boundary];
  const home = first ? 0.0 : drive(before, start);
  const ready = later(opens, release[stop]);
  const loads = first ? ready : later(ready, timesAt(before).departs + home);
  const closes = timesAt(start).closes;
  const out = timesAt(start).service + drive(start, stop);
  const warp = (first ? 0.0 : timesAt(before).warpBefore) + positivePart(loads - closes);
  if (durations) probe.departure = later(ready, earlier(closes, latestAt(stop, boundary) - out)) - home;
  return warp + visit(stop, earlier(loads, closes) + out, first ? NONE : before, boundary);
}

/** The time warp from `stop` on, when it is reached at `arrival` and followed by `after`. */
function visit(stop: i32, arrival: f64, before: i32, after: i32): f64 {
  const reached = departure(stop, arrival) + drive(stop, after);
  if (durations) {
    probe.before = before;
    probe.after = after;
    probe.arrival = reached;
  }
  const onward = timesAt(after).warpAfter + positivePart(reached - timesAt(after).latest);
  return positivePart(arrival - timesAt(stop).closes) + onward;
}

function departure(node: i32, arrival: f64): f64 {
  const times = timesAt(node);
  return earlier(later(arrival, times.opens), times.closes) + times.service;
}

function latestStart(node: i32, leaves: f64): f64 {
  const times = timesAt(node);
  return later(earlier(leaves - times.service, times.closes), times.opens);
}

function latestAt(stop: i32, after: i32): f64 {
  return latestStart(stop, timesAt(after).latest - drive(stop, after));
}

/** After `warpWith` or `warpWithTrip`: the route's duration. */
export function probedDuration(busy: f64): f64 {
  const route = routeOf[probe.after];
  let end = probe.arrival;
  for (let node = probe.after; ; node = next[node]) {
    end = departure(node, end);
    if (isEnd(node)) break;
    if (end === timesAt(node).departs) {
      end = timesAt(endOf(route)).departs;
      break;
    }
    end += timesAt(node).drive;
  }
  let start = probe.departure;
  for (let node = probe.before; node !== NONE; node = previous[node]) {
    start = latestStart(node, start);
    if (node === probe.delayedTrip) start = later(start, probe.ready);
    if (node === route) break;
    if (probe.delayedTrip === NONE && start === timesAt(node).latest) {
      start = timesAt(route).latest;
      break;
    }
    start -= timesAt(previous[node]).drive;
  }
  return later(busy, end - start);
}
