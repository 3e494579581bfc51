// The times along every route, where there are windows. An edit is followed only as far as it changes them.
import { earlier, later, positivePart } from "../arithmetic";
import { bytes, shorts } from "../arrays";
import { NEVER } from "../constants";
import {
  closes,
  endOf,
  isEnd,
  isStart,
  minutesPerUnit,
  nodeCount,
  opens,
  service,
  stopCount,
  travel,
  windows,
} from "../instance";
import { cell, next, previous } from "./links";
import { keptTimesAt, NodeTimes, timesAt } from "./times";

const noted = shorts(nodeCount + 1);
let notedCount = 0;
const isNoted = bytes(nodeCount);

for (let stop = 0; windows && stop < stopCount; stop++) setHours(stop, opens[stop], closes[stop], service[stop]);

function note(node: i32): void {
  noted[notedCount] = node;
  notedCount += 1 - isNoted[node];
  isNoted[node] = 1;
}

/** The caller then retimes the node. */
export function setHours(node: i32, from: f64, until: f64, minutes: f64): void {
  note(node);
  const times = timesAt(node);
  times.opens = from;
  times.closes = earlier(until, NEVER);
  times.service = minutes;
}

/** Brings the times up to date, after the nodes from `first` to `last` of a route were linked anew. */
export function retime(first: i32, last: i32): void {
  for (let node = first; node !== last; node = next[node]) {
    timesAt(node).drive = travel[cell(node, next[node])] * minutesPerUnit;
  }
  forward(first, last);
  backward(last, first);
}

function forward(node: i32, through: i32): void {
  const before = timesAt(previous[node]);
  let now = isStart(node) ? 0.0 : before.departs + before.drive;
  let warp = isStart(node) ? 0.0 : before.warpBefore;
  for (let forced = true; ; node = next[node]) {
    const times = timesAt(node);
    now = times.opens + positivePart(now - times.opens);
    if (now > times.closes) {
      warp += now - times.closes;
      now = times.closes;
    }
    now += times.service;
    if (node === through) forced = false;
    if (!forced && now === times.departs && warp === times.warpBefore) return;
    note(node);
    times.departs = now;
    times.warpBefore = warp;
    if (isEnd(node)) return;
    now += times.drive;
  }
}

function backward(node: i32, through: i32): void {
  const after = timesAt(next[node]);
  let now = isEnd(node) ? NEVER : after.latest;
  let warp = isEnd(node) ? 0.0 : after.warpAfter;
  for (let forced = true; ; node = previous[node]) {
    const times = timesAt(node);
    now = earlier(now - times.drive - times.service, times.closes);
    if (now < times.opens) {
      warp += times.opens - now;
      now = times.opens;
    }
    if (node === through) forced = false;
    if (!forced && now === times.latest && warp === times.warpAfter) return;
    note(node);
    times.latest = now;
    times.warpAfter = warp;
    if (isStart(node)) return;
  }
}

export function timeWarp(route: i32): f64 {
  return windows ? timesAt(endOf(route)).warpBefore : 0;
}

/** With the waiting that no later start would save, given the minutes of work. */
export function durationOf(route: i32, busy: f64): f64 {
  return windows ? later(busy, timesAt(endOf(route)).departs - timesAt(route).latest) : busy;
}

/** Commits the times that have changed, or undoes them. */
export function close(keep: boolean): void {
  for (let index = 0; index < notedCount; index++) {
    const node = noted[index];
    isNoted[node] = 0;
    copy(keep ? timesAt(node) : keptTimesAt(node), keep ? keptTimesAt(node) : timesAt(node));
  }
  notedCount = 0;
}

function copy(from: NodeTimes, to: NodeTimes): void {
  to.departs = from.departs;
  to.warpBefore = from.warpBefore;
  to.latest = from.latest;
  to.warpAfter = from.warpAfter;
  to.drive = from.drive;
  to.opens = from.opens;
  to.closes = from.closes;
  to.service = from.service;
}
