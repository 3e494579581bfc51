import { greatest } from "../../model/numbers";
import type { Hours } from "../../model/problem";
import { MINUTES_PER_DAY } from "../cells/values";
import type { Findings } from "../diagnostics/findings";
import type { Source } from "../sources";
import type { Time } from "./figures";

export const BOUNDS = ["earliest", "latest", "release"] as const;

/** The times of a depot, a stop or a truck, as far as they are given. */
export type Times = { readonly name: string } & { [Field in (typeof BOUNDS)[number] | "service"]?: Time };

export function hoursOf({ earliest, latest }: Times): Hours {
  return { earliest: earliest?.minutes ?? 0, latest: latest?.minutes ?? Infinity };
}

/** A window that closes this long before it opens runs past midnight. Any shorter gap is a slip. */
const LEAST_GAP_OVERNIGHT = 10 * 60;

const MOST_DAYS = 14;

/** Times of day may carry dates, be on a clock of twelve hours, or run past midnight. */
export function settleClock(
  { depots, stops, trucks }: Record<"depots" | "stops" | "trucks", readonly Times[]>,
  bounds: readonly Time[],
  findings: Findings,
): void {
  const all = [...depots, ...stops, ...trucks];
  countFromFirstDay(all, bounds);
  for (const times of all) dropHiddenDays(times);
  const last = greatest(
    all.flatMap((times) => BOUNDS.map((bound) => (times[bound]?.clock ? times[bound].minutes : 0))),
  );
  if (last > MOST_DAYS * MINUTES_PER_DAY) findings.warn("weeks-apart", { days: Math.floor(last / MINUTES_PER_DAY) });
  const afternoons = settleAfternoons(all, bounds);
  if (afternoons.length > 0) findings.warn("afternoon", { names: afternoons.map(({ name }) => name) });
  const late = settleMidnight(depots, trucks, stops);
  if (late.length > 0) findings.note("past-midnight", { names: late.map(({ name }) => name) });
}

function shifted({ minutes, clock, source }: Time, by: number): Time {
  const { cells, conversion } = source;
  const moved: Source = conversion ? { cells, conversion: { ...conversion, offset: conversion.offset + by } } : source;
  return { minutes: minutes + by, clock, source: moved };
}

/** Where times carry dates, minutes are counted from the start of the first. */
function countFromFirstDay(all: readonly Times[], bounds: readonly Time[]): void {
  const days = bounds.filter(({ clock }) => clock).map(({ minutes }) => Math.floor(minutes / MINUTES_PER_DAY));
  const start = days.reduce((first, day) => (day > 31 ? Math.min(first, day) : first), Infinity) * MINUTES_PER_DAY;
  for (const times of all) {
    for (const bound of BOUNDS)
      if (times[bound] && times[bound].minutes >= start) times[bound] = shifted(times[bound], -start);
  }
}

/** Excel shows 2.375 as 9:00. Where that would open days after it closes, only what is shown was meant. */
function dropHiddenDays(times: Times): void {
  const { earliest, latest } = times;
  if (
    !earliest?.clock ||
    !latest ||
    earliest.minutes <= latest.minutes + MINUTES_PER_DAY ||
    latest.minutes > MINUTES_PER_DAY
  )
    return;
  times.earliest = shifted(earliest, -MINUTES_PER_DAY * Math.floor(earliest.minutes / MINUTES_PER_DAY));
}

const NOON = MINUTES_PER_DAY / 2;

/** On a clock of twelve hours, places are taken to close, or open, no later than this in the afternoon. */
const LATEST_AFTERNOON = 7 * 60;

/** Open 9, Close 5. Where no time is past 12:59 and some place closes before it opens, small hours are the afternoon's. */
function settleAfternoons(all: readonly Times[], bounds: readonly Time[]): Times[] {
  const isSmall = (time: Time | undefined): time is Time =>
    !!time && time.minutes >= 60 && time.minutes <= LATEST_AFTERNOON;
  const early = all.filter(({ latest }) => isSmall(latest));
  const wraps = ({ earliest, latest }: Times): boolean => !!earliest && earliest.minutes > latest!.minutes;
  if (!early.some(wraps) || bounds.some(({ minutes }) => minutes >= NOON + 60)) return [];
  for (const times of early) {
    if (!wraps(times) && isSmall(times.earliest)) times.earliest = shifted(times.earliest, NOON);
    times.latest = shifted(times.latest!, NOON);
  }
  return early;
}

/** Moves to the next morning each time that can only be meant so. Gives those that it moved. */
function settleMidnight(depots: readonly Times[], trucks: readonly Times[], stops: readonly Times[]): Times[] {
  const moved = new Set<Times>();
  const move = (times: Times, bound: (typeof BOUNDS)[number], days: number): void => {
    if (times[bound]) moved.add(Object.assign(times, { [bound]: shifted(times[bound], days * MINUTES_PER_DAY) }));
  };
  const wraps = ({ earliest, latest }: Times): boolean =>
    !!earliest &&
    !!latest &&
    latest.clock &&
    (latest.minutes === 0 || earliest.minutes - latest.minutes >= LEAST_GAP_OVERNIGHT) &&
    earliest.minutes < latest.minutes + MINUTES_PER_DAY;
  for (const times of [...depots, ...trucks].filter(wraps)) move(times, "latest", 1);

  const span = (some: readonly Times[]): Hours =>
    some
      .map(hoursOf)
      .reduce((a, b) => ({ earliest: Math.min(a.earliest, b.earliest), latest: Math.max(a.latest, b.latest) }));
  const spans = [depots, trucks].filter((some) => some.length > 0).map(span);
  const [opens, closes] = [
    Math.max(...spans.map(({ earliest }) => earliest)),
    Math.min(...spans.map(({ latest }) => latest)),
  ];
  // A day with no end runs past midnight if it starts in the evening.
  const isOvernight = closes < Infinity ? closes > MINUTES_PER_DAY : opens >= 18 * 60;
  for (const times of [...stops, ...trucks]) {
    const { earliest, latest } = hoursOf(times);
    if (wraps(times)) {
      // On a morning's round, what counts of a night's window is its end.
      if (earliest > closes && latest > opens) moved.add(Object.assign(times, { earliest: undefined }));
      else move(times, "latest", 1);
    } else if (isOvernight && latest < opens && earliest + MINUTES_PER_DAY <= closes) {
      for (const bound of ["earliest", "latest"] as const) move(times, bound, 1);
    }
    if (
      isOvernight &&
      times.release &&
      opens - times.release.minutes >= LEAST_GAP_OVERNIGHT &&
      times.release.minutes + MINUTES_PER_DAY <= closes
    )
      move(times, "release", 1);
  }
  return [...moved];
}
