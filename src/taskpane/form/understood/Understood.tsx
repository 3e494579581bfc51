import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  mergeClasses,
  tokens,
} from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { TABLE_TITLES } from "../../../input/mapping/roles";
import { totalDemand, type Problem } from "../../../model/problem";
import { figure, listed, quantities } from "../../../model/words";
import { numberOfTrips } from "../../../tyagi/trips";
import { useLayout } from "../../shared/layout";
import { useFocusWhenAsked, useFolds, useFormState, useInputs } from "../context";
import { Details } from "./Details";
import { SmallButton } from "./Remedies";

const useStyles = makeStyles({
  facts: {
    margin: 0,
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    columnGap: tokens.spacingHorizontalM,
    "& dd": { margin: 0, textAlign: "right", fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  },
  card: { paddingBottom: tokens.spacingVerticalXS },
  header: { "& button": { padding: 0 } },
  panel: { margin: `0 0 ${tokens.spacingVerticalS}` },
});

/** What the cells were taken to say, so that a misreading shows before Solve. */
export function Understood(): ReactElement | false {
  const [styles, layout] = [useStyles(), useLayout()];
  const problem = useFormState((state) => state.preview?.problem);
  const found = useFormState((state) => state.tables.length > 0);
  const reading = useFormState((state) => state.behind && state.form.distances !== "" && !state.refusal);
  const header = useFocusWhenAsked<HTMLButtonElement>("tables");
  const folds = useFolds();
  if (!problem && !found) return reading && <p className={layout.aside}>Reading the cells…</p>;
  return (
    <section aria-label="What was understood" className={mergeClasses(layout.card, layout.tight, styles.card)}>
      {problem && <Facts problem={problem} />}
      <IdlePlaces />
      <Accordion multiple collapsible {...folds}>
        <AccordionItem value="tables">
          <AccordionHeader as="h2" size="small" className={styles.header} button={{ ref: header }}>
            Columns and notes
          </AccordionHeader>
          <AccordionPanel className={styles.panel}>
            <Details />
          </AccordionPanel>
        </AccordionItem>
      </Accordion>
    </section>
  );
}

function Facts({ problem }: { problem: Problem }): ReactElement {
  const tables = useFormState((state) => state.tables);
  const total = totalDemand(problem);
  const count = problem.fleet.length > 0 ? numberOfTrips(total, problem.fleet) : undefined;
  const oneTripEach = problem.fleet.every(({ maxTrips }) => maxTrips === 1);
  const trips = !count
    ? "needs a capacity"
    : count.fleetIsShort
      ? `over ${count.trips}${oneTripEach ? ": too few trucks" : ""}`
      : figure(Math.max(1, count.trips));
  const facts = [
    ["Places", figure(problem.locations.length)],
    [
      problem.depots.length > 1 ? "Depots" : "Depot",
      listed(
        problem.depots.map(({ name }) => name),
        3,
      ),
    ],
    ["Total demand", quantities(total)],
    ["Fewest trips", trips],
    // The user did not point at these, or might have meant another.
    ...tables
      .filter(({ others, optional }) => optional || others.length > 0)
      .map(({ kind, source }) => [`${TABLE_TITLES[kind]} from`, source]),
  ];
  return (
    <dl className={useStyles().facts}>
      {facts.map(([term, value], index) => (
        <Fragment key={index}>
          <dt>{term}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** The offer to leave out places whose demand is blank or zero is too useful to fold away with its note. */
function IdlePlaces(): ReactElement | undefined {
  const layout = useLayout();
  const inputs = useInputs();
  const diagnostics = useFormState((state) => state.diagnostics);
  const offers = diagnostics
    .filter(({ level }) => level === "note")
    .flatMap(({ message, remedies }) =>
      remedies.flatMap((remedy) =>
        remedy.kind === "choose" && remedy.choices.leaveOutZero ? [{ message, remedy }] : [],
      ),
    );
  if (offers.length === 0) return undefined;
  const [{ message, remedy }] = offers;
  return (
    <>
      <p className={layout.aside}>{message}</p>
      <div>
        <SmallButton onClick={() => inputs.choose(remedy.choices)}>{remedy.label}</SmallButton>
      </div>
    </>
  );
}
