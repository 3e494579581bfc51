import { Link } from "@fluentui/react-components";
import { memo, type ReactElement } from "react";
import { tripsOf } from "../../../model/plan";
import { counted } from "../../../model/words";
import { AlongRoads, useRoadLines } from "../../roads/AlongRoads";
import { useLayout } from "../../shared/layout";
import { useDeskState, useFinished, useSelect } from "../context";
import { useTripColours } from "./colours";
import { RouteMap } from "./RouteMap";

/** The map of the plan on the desk. It shares its selection with the lists. */
export const LinkedMap = memo(function LinkedMap(): ReactElement {
  const layout = useLayout();
  const { desk, map, wording } = useFinished();
  const { problem } = desk;
  const plan = useDeskState(({ shown }) => shown.plan);
  const selection = useDeskState((state) => state.selection);
  const [select, colours] = [useSelect(), useTripColours()];
  const roads = useRoadLines(problem, plan);

  const trip = selection.trip === undefined ? undefined : tripsOf(plan)[selection.trip - 1];
  const words =
    selection.stop !== undefined
      ? `${problem.stops[selection.stop].name}: ${trip ? `trip ${trip.number}, ${trip.route.truck}` : "on no trip"}`
      : trip &&
        `Trip ${trip.number}, ${trip.route.truck}: ${counted(trip.stops.length, "stop")}, ${wording.distance(trip.distance)}`;
  return (
    <>
      <RouteMap
        problem={problem}
        map={map}
        plan={plan}
        roads={roads}
        colours={colours}
        selection={selection}
        onSelect={select}
      >
        {words && (
          <p className={layout.text}>
            {words}.{" "}
            <Link inline onClick={showInLists}>
              Show in the list
            </Link>
          </p>
        )}
      </RouteMap>
      <AlongRoads problem={problem} plan={plan} />
    </>
  );
});

function showInLists(): void {
  const line = document.querySelector<HTMLElement>("[data-selected]");
  line?.scrollIntoView({ block: "center" });
  line?.focus({ preventScroll: true });
}
