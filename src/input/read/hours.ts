import { exceeds, greatest } from "../../model/numbers";
import type { Hours } from "../../model/problem";
import { moment } from "../../model/words";
import { cellAt } from "../cells/grid";
import { parseWindow } from "../cells/times";
import { MINUTES_PER_DAY } from "../cells/values";
import type { Findings } from "../diagnostics/findings";
import type { Source } from "../sources";
import { timeAt, type Time } from "./figures";
import type { Lines } from "./lines";

const BOUNDS = ["earliest", "latest", "release"] as const;

/** The times of a depot, a stop or a truck, as far as they are given. */
export type Times = { readonly name: string } & { [Field in (typeof BOUNDS)[number] | "service"]?: Time };

export interface Owner {
  readonly name: string;
  readonly lines: Lines;
}

export interface Day {
  readonly depots: readonly Times[];
  readonly stops: readonly Times[];
  readonly trucks: readonly Times[];
  /** Some time is given. */
  readonly timed: boolean;
  /** The user wrote times of day. */
  readonly clock: boolean;
}

/** A window that closes this long before it opens runs past midnight. Any shorter gap is a slip. */
const LEAST_GAP_OVERNIGHT = 10 * 60;

const MOST_DAYS = 14;

/** Reads all hours, and sets them on one day's clock, which may run past midnight. */
export function readDay(owners: Record<"depots" | "stops" | "trucks", readonly Owner[]>, findings: Findings): Day {
  const several: string[] = [];
  const [depots, stops, trucks] = [owners.depots, owners.stops, owners.trucks].map((some) =>
    some.map((owner) => readTimes(owner, several, findings)),
  );
  const all = [...depots, ...stops, ...trucks];
  const bounds = BOUNDS.flatMap((bound) => all.map((times) => times[bound])).filter((time) => time !== undefined);
  const clock = bounds.some((time) => time.clock);
  const plain = clock ? bounds.find((time) => !time.clock && time.minutes > 0) : undefined;
  if (plain) findings.warn("mixed-times", {}, plain.source.cells[0]);
  if (several.length > 0) findings.warn("several-windows", { names: several });

  const empty = all.filter(
    ({ earliest, latest }) => latest?.minutes === 0 && !earliest?.minutes && (earliest || latest.clock),
  );
  for (const times of empty) times.latest = undefined;
  if (empty.length > 0) findings.note("empty-window", { names: empty.map(({ name }) => name) });

  if (clock) settleClock({ depots, stops, trucks }, bounds, findings);
  for (const { name, earliest, latest } of all) {
    if (!earliest || !latest || !exceeds(earliest.minutes, latest.minutes)) continue;
    const [opens, closes] = [earliest, latest].map(({ minutes }) => moment(minutes, clock));
    findings.fault("closes-before-opening", { name, opens, closes }, latest.source.cells[0]);
  }
  return { depots, stops, trucks, timed: bounds.length > 0 || all.some(({ service }) => service), clock };
}

/** Times of day may carry dates, be on a clock of twelve hours, or run past midnight. */
function settleClock({ depots, stops, trucks }: Omit<Day, "timed" | "clock">, bounds: readonly Time[], findings: Findings): void {
  const all = [...depots, ...stops, ...trucks];
  countFromFirstDay(all, bounds);
  const last = greatest(
    all.flatMap((times) => BOUNDS.map((bound) => (times[bound]?.clock ? times[bound].minutes : 0))),
  );
  if (last > MOST_DAYS * MINUTES_PER_DAY) findings.warn("weeks-apart", { days: Math.floor(last / MINUTES_PER_DAY) });
  const afternoons = settleAfternoons(all, bounds);
  if (afternoons.length > 0) findings.warn("afternoon", { names: afternoons.map(({ name }) => name) });
  const late = settleMidnight(depots, trucks, stops);
  if (late.length > 0) findings.note("past-midnight", { names: late.map(({ name }) => name) });
}

/** A customer that stands in for the depot does not shut the others out with its own hours. */
export function withoutBorrowedHours(day: Day): Day {
  const own = hoursOf(day.depots[0]);
  const areNarrower = day.stops
    .map(hoursOf)
    .some(({ earliest, latest }) => earliest < own.earliest || latest > own.latest);
  return areNarrower ? { ...day, depots: [{ name: day.depots[0].name }] } : day;
}

export function hoursOf({ earliest, latest }: Times): Hours {
  return { earliest: earliest?.minutes ?? 0, latest: latest?.minutes ?? Infinity };
}

function readTimes({ name, lines }: Owner, several: string[], findings: Findings): Times {
  const times: Times = { name };
  const window = lines.first("window");
  const text = window && cellAt(window.ref);
  const written = typeof text === "string" ? parseWindow(text) : undefined;
  if (window && !written) findings.fault("unreadable", { role: "window", of: name, text: text! }, window.ref);
  if (written?.more) several.push(name);
  if (written) {
    const inHours = !written.clock && window!.column.unit === "hours";
    const at = (time: number): Time => ({
      minutes: inHours ? time * 60 : time,
      clock: written.clock || inHours,
      source: { cells: [window!.ref] },
    });
    Object.assign(
      times,
      { earliest: at(written.earliest) },
      written.latest < Infinity && { latest: at(written.latest) },
    );
  }
  BOUNDS.forEach((role) => {
    const entry = lines.first(role);
    if (entry) times[role] = timeAt(entry.ref, entry.column.unit, { role, of: name }, findings);
  });
  // Each line of an order repeats the time at its place, so the longest counts, not their sum.
  lines.all("service").forEach(({ ref, column }, _, services) => {
    if (column !== services[0].column) return;
    const time = timeAt(ref, column.unit, { role: "service", of: name }, findings);
    if (!times.service || time.minutes > times.service.minutes) times.service = time;
  });
  return times;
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
