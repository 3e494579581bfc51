import type { Input } from "../../input/input";
import { greatest, range, sum } from "../../model/numbers";
import { tripsOf, type NumberedTrip, type Plan } from "../../model/plan";
import { unservedOrders } from "../../model/unserved";
import { counted, moment } from "../../model/words";
import { notationOf } from "../figures/notation";
import { column, headingsOf, lineOf } from "../sheet/columns";
import { Draft } from "../sheet/draft";
import { text, type Entry } from "../sheet/entry";
import { heightOf, widthOf } from "../sheet/measure";
import { pageHeight, scaleToFit } from "../sheet/pages";
import { mapInSteps, type Steps } from "../../model/steps";
import { driverCallsOn, driverColumns, type DriverCall, type DriverColumn, type DriverColumns } from "./driver-columns";
import { addCodes, addLoadingList, CODE_WIDTH } from "./loading-list";
import { MOST_WAYPOINTS } from "./navigation";

/** In percent. If an upright page would need smaller print, it is turned on its side. */
const SMALLEST_UPRIGHT = 72;

/** In digits' width: what an upright page holds at full size, and the least room for names and for a signature. */
const WIDTHS = { page: 90, name: 24, signature: 8 };

/** In points: what a page's headings may take above a list of stops. */
const HEADINGS_HEIGHT = 60;

const HOW_TO_NAVIGATE = `Scan a code to open its stops in the Google Maps app. Without the app, a phone takes only ${MOST_WAYPOINTS.phoneBrowser + 1} stops.`;

/** The Drivers sheet: each truck starts a page. It holds no formula, so it stays true after the orders change. */
export function* draftDrivers(name: string, input: Input, plan: Plan, date: Date): Steps<Draft> {
  const draft = new Draft(name);
  const day = date.toLocaleDateString("en-GB", { dateStyle: "full" });
  yield;
  const trips = tripsOf(plan);
  const calls = yield* mapInSteps(trips, (trip) => driverCallsOn(input, trip));
  const parts = yield* fitColumns(draft, input, calls.flat());
  const columns = allOf(parts);
  draft.frozen = { rows: 0, columns: 0 };

  for (const [index, trip] of trips.entries()) {
    const { route } = trip;
    const isFirst = trips[index - 1]?.route !== route;
    if (isFirst) {
      startPage(draft, route.truck, day);
      if (calls[index].some(({ destination }) => destination)) draft.runOn(HOW_TO_NAVIGATE, 0, columns.length, "quiet");
    } else draft.skip();
    const top = draft.row;
    draft.add([text(tripTitle(trip), "heading")]);
    draft.runOn(tripWords(input, trip), 0, columns.length);
    for (const { message } of plan.violations.filter((violation) => violation.trip === trip.number))
      draft.paragraph(`Breaks a rule: ${message}`, columns.length, "warning");
    const listTop = draft.row;
    yield* addLoadingList(draft, input, parts, trip, calls[index]);
    yield* addCodes(draft, parts, trip, calls[index], listTop);
    draft.keep(top);
    // The way back needs no line of its own.
    yield* addStops(
      draft,
      columns,
      `Stops of ${route.truck}, trip ${trip.number}, on ${day}`,
      calls[index].slice(0, trip.to === trip.from ? -1 : undefined),
    );
    // A later trip starts a new page if that keeps it whole.
    if (!isFirst) draft.keep(top);
  }
  if (plan.unserved.length > 0 || trips.length === 0) startPage(draft, "On no truck", day);
  for (const { stop, reason } of unservedOrders(input.problem, plan)) {
    draft.paragraph(`${input.problem.stops[stop].name}. ${reason}`, columns.length);
    yield;
  }
  return draft;
}

/** Sets the widths and the page's turn: upright if the print stays legible, with the user's columns gathered if need be. */
function* fitColumns(draft: Draft, input: Input, calls: readonly DriverCall[]): Steps<DriverColumns> {
  const apart = yield* measured(driverColumns(input, false), calls);
  const gathered = yield* measured(driverColumns(input, true), calls);
  const upright = [apart, gathered].find(({ widths }) => scaleToFit(widths, false) >= SMALLEST_UPRIGHT);
  const { columns, widths } = upright ?? gathered;
  widths.forEach((width, at) => draft.widths.set(at, width));
  draft.landscape = !upright;
  return columns;
}

/** Room that is left over goes to a column to sign in. */
function* measured(
  columns: DriverColumns,
  calls: readonly DriverCall[],
): Steps<{ columns: DriverColumns; widths: number[] }> {
  const headings = headingsOf(allOf(columns));
  const widths = yield* mapInSteps(allOf(columns), ({ entryOf, widest = Infinity }, at) => {
    const needed = greatest([headings[at]!, ...calls.flatMap((call) => entryOf(call) ?? [])].map(widthOf));
    return Math.min(widest, Math.ceil(needed + 0.6));
  });
  widths[1] = Math.max(widths[1], WIDTHS.name);
  const besideList = sum(widths.slice(widths.length - columns.rest.length));
  const spare = Math.max(WIDTHS.page - sum(widths) - widths.length, CODE_WIDTH - besideList);
  if (spare <= 0) return { columns, widths };
  const signed = column("Signed", () => undefined, "Centre");
  return {
    columns: { ...columns, rest: [...columns.rest, signed] },
    widths: [...widths, Math.max(WIDTHS.signature, spare)],
  };
}

function allOf({ place, deliveries, rest }: DriverColumns): DriverColumn[] {
  return [...place, ...deliveries, ...rest];
}

/** No blank row comes before it, as one that fell past a page's end would be printed as a page. */
function startPage(draft: Draft, title: string, day: string): void {
  draft.newPage();
  draft.runOn(`${title}: ${day}`, 0, draft.widths.size, "title");
}

function tripTitle({ number, route, stops }: NumberedTrip): string {
  const turn = route.trips.findIndex((trip) => trip.stops === stops) + 1;
  return `Trip ${number}${route.trips.length > 1 ? `: load ${turn} of ${route.trips.length} for` : ","} ${route.truck}`;
}

function tripWords(input: Input, { from, to, stops, distance, schedule }: NumberedTrip): string {
  const { depots, timing } = input.problem;
  const at = (minutes: number): string => moment(minutes, timing!.clock);
  const { name, service } = depots[from];
  const leaving = schedule
    ? ` at ${at(schedule.start)}${service > 0 ? `, and leave at ${at(schedule.start + service)}` : ""}`
    : "";
  const arriving = schedule ? ` at ${at(schedule.end)}` : "";
  const end =
    to === undefined
      ? `End at the last stop${arriving}`
      : to === from
        ? `Come back${arriving}`
        : `End at ${depots[to].name}${arriving}`;
  return `Load at ${name}${leaving}. ${counted(stops.length, "stop")}, ${notationOf(input).distance(distance)}. ${end}.`;
}

/** A list that is too long for a page goes on under its headings, so that no page is without them. */
function* addStops(draft: Draft, columns: readonly DriverColumn[], title: string, calls: readonly DriverCall[]): Steps {
  const widths = range(0, columns.length).map((at) => draft.widthFrom(at, at + 1));
  const { landscape = false } = draft;
  const room = pageHeight(landscape, scaleToFit(widths, landscape)) - HEADINGS_HEIGHT;
  const heightOfLine = (line: readonly Entry[]): number =>
    greatest(line.map((entry, at) => heightOf(entry, widths[at])));
  let [top, used] = [0, Infinity];
  for (const [index, call] of calls.entries()) {
    const line = lineOf(columns, call, "boxed");
    used += heightOfLine(line);
    if (used > room) {
      draft.skip();
      [top, used] = [draft.row, heightOfLine(line)];
      draft.add([text(index > 0 ? `${title}, continued` : title, "strong")], headingsOf(columns));
    }
    draft.add(line);
    draft.keep(top);
    yield;
  }
}
