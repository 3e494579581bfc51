import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { memo, useMemo, useState, type ReactElement } from "react";
import { greatest } from "../../../model/numbers";
import { tripsOf, type NumberedTrip, type Route } from "../../../model/plan";
import type { Hours } from "../../../model/problem";
import { figure } from "../../../model/words";
import { useLayout } from "../../shared/layout";
import { idleTrucks, keyOf, type IdleTruck, type Reload } from "../adjust/destinations";
import { useDeskState, useFinished } from "../context";
import { useTripColours } from "../map/colours";
import { Timeline } from "./bars";
import { Dragging, useTarget } from "./Dragging";
import { useLines } from "./styles";
import { TripCard } from "./TripCard";
import { OffThePlan } from "./Unserved";

const PAGE = 40;

/** In a larger plan, trips start folded, so that all of them are within a drag's reach. */
const MOST_STOPS_UNFOLDED = 40;

const useStyles = makeStyles({
  trucks: { display: "flex", flexDirection: "column", gap: "8px" },
  name: { display: "flex", justifyContent: "space-between", alignItems: "baseline", gap: "8px" },
  facts: { "::first-letter": { textTransform: "uppercase" } },
  spare: { padding: "4px 8px", borderTop: `1px dashed ${tokens.colorNeutralStroke1}` },
});

/** Each truck's day, as lists that stops can be moved between. */
export const Trucks = memo(function Trucks(): ReactElement {
  const [styles, lines, layout] = [useStyles(), useLines(), useLayout()];
  const { desk, wording } = useFinished();
  const { problem } = desk;
  const plan = useDeskState(({ shown }) => shown.plan);
  const trips = useMemo(() => tripsOf(plan), [plan]);
  const colours = useTripColours();
  const day = useMemo(() => hoursOf(trips), [trips]);

  const [count, setCount] = useState(PAGE);
  const needed = useDeskState(({ selection, hold }) => {
    const trip = Math.max(selection.trip ?? 0, hold?.to?.kind === "trip" ? hold.to.trip : 0);
    return plan.routes.indexOf(trips[trip - 1]?.route) + 1;
  });
  if (needed > count) setCount(needed);
  const idle = idleTrucks(problem, plan);
  return (
    <Dragging>
      <p className={layout.aside}>
        Drag a stop to move it, or select it for more.
        {day &&
          ` Timelines run from ${wording.time(day.earliest)} to ${wording.time(day.latest)}: a line is driving, a block a stop, and a gap waiting.`}
      </p>
      <OffThePlan />
      <ul aria-label="Trucks" className={mergeClasses(lines.list, styles.trucks)}>
        {plan.routes.slice(0, count).map((route) => (
          <Truck
            key={route.truck}
            route={route}
            trips={trips.filter((trip) => trip.route === route)}
            colours={colours}
            day={day}
          />
        ))}
      </ul>
      {plan.routes.length > count && (
        <Button onClick={() => setCount(count + PAGE)}>Show more of the {figure(plan.routes.length)} trucks</Button>
      )}
      {idle.length > 0 && (
        <div className={lines.card}>
          <h4 className={mergeClasses(layout.subheading, lines.cardHead)}>Not in use</h4>
          {idle.map((to) => (
            <Spare key={keyOf(to)} to={to} />
          ))}
        </div>
      )}
    </Dragging>
  );
});

interface TruckProps {
  readonly route: Route;
  readonly trips: readonly NumberedTrip[];
  readonly colours: readonly string[];
  readonly day?: Hours;
}

function Truck({ route, trips, colours, day }: TruckProps): ReactElement {
  const [styles, lines, layout] = [useStyles(), useLines(), useLayout()];
  const { desk, wording } = useFinished();
  const { depots, fleet, stops } = desk.problem;
  const hours = hoursOf(trips);
  const facts = [
    depots.length > 1 && `from ${depots[route.start].name}`,
    trips.length > 1 && wording.distance(route.distance),
    wording.costed && `cost ${wording.cost(route.cost)}`,
  ].filter(Boolean);
  return (
    <li className={lines.card}>
      <div className={lines.cardHead}>
        <div className={styles.name}>
          <h4 className={mergeClasses(layout.subheading, layout.text)}>{route.truck}</h4>
          {hours && (
            <span className={mergeClasses(layout.aside, lines.figures)}>
              {wording.time(hours.earliest)} to {wording.time(hours.latest)}
            </span>
          )}
        </div>
        {facts.length > 0 && <p className={mergeClasses(layout.aside, styles.facts)}>{facts.join(", ")}</p>}
        {day && <Timeline trips={trips} colours={colours} day={day} />}
      </div>
      <ol aria-label={`Trips of ${route.truck}`} className={lines.list}>
        {trips.map((trip, index) => (
          <TripCard
            key={index}
            trip={trip}
            colour={colours[trip.number - 1]}
            openAtFirst={stops.length <= MOST_STOPS_UNFOLDED || colours.length === 1}
          />
        ))}
      </ol>
      {trips.length < fleet[route.vehicleType].maxTrips && <Spare to={{ kind: "reload", truck: route.truck }} />}
    </li>
  );
}

/** A trip that is not yet made. */
function Spare({ to }: { to: Reload | IdleTruck }): ReactElement {
  const [styles, lines, layout] = [useStyles(), useLines(), useLayout()];
  const { ref, aimed } = useTarget(to);
  return (
    <p ref={ref} className={mergeClasses(layout.aside, styles.spare, lines.target, aimed && lines.dropInto)}>
      {to.kind === "idle" ? `${to.truck}: drop a stop here to send it out.` : "Drop a stop here for one more trip."}
    </p>
  );
}

/** From the first loading to the last return; undefined in a problem without times. */
function hoursOf(trips: readonly NumberedTrip[]): Hours | undefined {
  const schedules = trips.flatMap(({ schedule }) => schedule ?? []);
  if (schedules.length === 0) return undefined;
  return {
    earliest: Math.min(...schedules.map(({ start }) => start)),
    latest: greatest(schedules.map(({ end }) => end)),
  };
}
