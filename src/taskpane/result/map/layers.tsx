import { makeStyles, tokens } from "@fluentui/react-components";
import { memo, type ReactElement } from "react";
import type { Point, Problem } from "../../../model/problem";
import { MOST_LABELS } from "../../../report/map/map";
import type { Selection } from "../adjust/desk";
import type { Drawing } from "./drawing";
import { WIDTH } from "./frame";
import { isInView, Room, shortened } from "./labels";

const BADGE = 17;

/** The corner that the zoom buttons cover. */
const CONTROLS = { centre: { x: WIDTH - 15, y: 42 }, width: 30, height: 84 };

const useStyles = makeStyles({
  lines: {
    fill: "none",
    strokeLinecap: "round",
    strokeLinejoin: "round",
    "& path": { vectorEffect: "non-scaling-stroke" },
  },
  words: { textAnchor: "middle", dominantBaseline: "central", fill: tokens.colorNeutralForeground1 },
  halo: { stroke: tokens.colorNeutralBackground1, strokeWidth: "3px", strokeLinejoin: "round", paintOrder: "stroke" },
});

export function Lines({ drawing, selected }: { drawing: Drawing; selected?: number }): ReactElement {
  const chosen = drawing.trips.find(({ trip }) => trip.number === selected);
  return (
    <g className={useStyles().lines}>
      <g opacity={chosen ? 0.3 : 1}>
        <AllTrips drawing={drawing} />
      </g>
      {chosen && (
        <g stroke={chosen.colour}>
          <path d={chosen.whole} strokeWidth={2.5} />
          <path d={chosen.dots} strokeWidth={dotSizeOf(drawing) + 2} />
        </g>
      )}
    </g>
  );
}

/** Each colour is one path for its lines and one for its stops, so that thousands of stops redraw at once. */
const AllTrips = memo(function AllTrips({ drawing }: { drawing: Drawing }): ReactElement {
  const { trips, crowded } = drawing;
  const joined = (colour: string | undefined, part: "whole" | "between" | "dots"): string =>
    trips.flatMap((trip) => (colour === undefined || trip.colour === colour ? trip[part] : [])).join("");
  return (
    <>
      {crowded && <path d={joined(undefined, "whole")} stroke={tokens.colorNeutralStroke1} strokeWidth={0.5} />}
      {[...new Set(trips.map(({ colour }) => colour))].map((colour) => (
        <g key={colour} stroke={colour}>
          <path d={joined(colour, crowded ? "between" : "whole")} strokeWidth={crowded ? 1.2 : 1.8} />
          <path d={joined(colour, "dots")} strokeWidth={dotSizeOf(drawing)} />
        </g>
      ))}
    </>
  );
});

function dotSizeOf({ stops, crowded }: Drawing): number {
  return stops.length > 500 ? 2.5 : crowded ? 3.5 : 6;
}

interface MarksProps {
  readonly problem: Problem;
  readonly drawing: Drawing;
  readonly selection: Selection;
  readonly onScreen: (point: Point) => Point;
  readonly onSelectTrip: (trip: number) => void;
}

/** What keeps its size under the zoom: depots, trip numbers, and as many names as there is room for. */
export function Marks({ problem, drawing, selection, onScreen, onSelectTrip }: MarksProps): ReactElement {
  const styles = useStyles();
  const [depots, stops] = [drawing.depots.map(onScreen), drawing.stops.map(onScreen)];
  const room = new Room();
  room.reserve(CONTROLS.centre, CONTROLS.width, CONTROLS.height);
  for (const depot of depots) room.reserve(depot, 10, 10);
  const name = (key: string, point: Point, words: string, bold = false): ReactElement | undefined => {
    const centre = isInView(point) ? room.claimBeside(point, words, 10) : undefined;
    return (
      centre && (
        <text key={key} {...centre} fontSize={10} fontWeight={bold ? 600 : 400} className={styles.halo}>
          {words}
        </text>
      )
    );
  };

  const ring = selection.stop === undefined ? undefined : stops[selection.stop];
  if (ring) room.reserve(ring, 10, 10);
  const picked = ring && name("picked", ring, shortened(problem.stops[selection.stop!].name, 30), true);
  const depotNames =
    depots.length > 1 &&
    depots.map((at, depot) => name(`${depot}`, at, shortened(problem.depots[depot].name, 14), true));
  const isSelected = ({ trip }: Drawing["trips"][number]): number => Number(trip.number === selection.trip);
  // Numbers must not bury the lines.
  const gap = drawing.trips.length > MOST_LABELS ? 12 : 1;
  const numbers = [...drawing.trips]
    .sort((a, b) => isSelected(b) - isSelected(a))
    .map(({ trip: { number }, colour, seats }) => {
      const width = Math.max(BADGE, 7 + 5.5 * String(number).length);
      const centre = room.claim(seats.map(onScreen).filter(isInView).slice(0, 20), width + gap, BADGE + gap);
      const faint = selection.trip !== undefined && selection.trip !== number;
      const onClick = (event: { stopPropagation(): void }): void => {
        event.stopPropagation();
        onSelectTrip(number);
      };
      return (
        centre && (
          <g key={number} transform={`translate(${centre.x} ${centre.y})`} opacity={faint ? 0.55 : 1} onClick={onClick}>
            <rect
              x={-width / 2}
              y={-BADGE / 2}
              width={width}
              height={BADGE}
              rx={BADGE / 2}
              fill={tokens.colorNeutralBackground1}
              stroke={colour}
              strokeWidth={2}
            />
            <text fontSize={10} fontWeight={600}>
              {number}
            </text>
          </g>
        )
      );
    });

  // Short names fit many to a map; long ones once it is zoomed in, or for the selected trip alone.
  const inView = (among: Iterable<number>): number[] =>
    [...among].filter((stop) => stop !== selection.stop && isInView(stops[stop]));
  const short = (stop: number): string => shortened(problem.stops[stop].name, 16);
  const fit = (some: readonly number[]): boolean =>
    some.length <= MOST_LABELS && some.map(short).join("").length <= 8 * MOST_LABELS;
  const named = [stops.keys(), drawing.trips.find(isSelected)?.trip.stops ?? []].map(inView).find(fit);
  const names = named?.map((stop) => name(`${stop}`, stops[stop], short(stop)));
  const crosses = drawing.unserved.map((stop) => `M${stops[stop].x - 3} ${stops[stop].y - 3}l6 6m0 -6l-6 6`);
  return (
    <g className={styles.words}>
      <path d={crosses.join("")} stroke={tokens.colorStatusDangerForeground1} strokeWidth={1.8} />
      {depots.map(({ x, y }, depot) => (
        <rect key={depot} x={x - 5} y={y - 5} width={10} height={10} className={styles.halo} />
      ))}
      {numbers}
      <g>{names}</g>
      <g>{depotNames}</g>
      {ring && (
        <circle cx={ring.x} cy={ring.y} r={6} fill="none" stroke={tokens.colorNeutralForeground1} strokeWidth={2} />
      )}
      {picked}
    </g>
  );
}
