import {
  Accordion,
  Button,
  FluentProvider,
  Link,
  makeStyles,
  mergeClasses,
  Spinner,
  tokens,
} from "@fluentui/react-components";
import { useDeferredValue, type ReactElement } from "react";
import { useFolds, useFormState, useInputs } from "./form/context";
import { Options } from "./form/Options";
import { ProblemForm } from "./form/ProblemForm";
import { Remedies } from "./form/understood/Remedies";
import { Help } from "./help/Help";
import { useRuns } from "./result/context";
import { OwnPlan } from "./result/OwnPlan";
import { Result } from "./result/Result";
import { Fold } from "./shared/Fold";
import { useLayout } from "./shared/layout";
import { Progress } from "./shared/Progress";
import { useBusy, useStatus } from "./shared/status";
import { useStore } from "./shared/store";
import { useOfficeTheme } from "./shared/theme";
import { Troubles } from "./shared/Troubles";

const useStyles = makeStyles({
  page: { minHeight: "100vh" },
  main: { padding: tokens.spacingHorizontalM, maxWidth: "560px", margin: "0 auto" },
  title: { margin: 0, fontSize: tokens.fontSizeBase500, fontWeight: tokens.fontWeightSemibold },
  folds: { margin: `0 calc(-1 * ${tokens.spacingHorizontalM})` },
});

export function App(): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [inputs, runs] = [useInputs(), useRuns()];
  // Deferred, so that the form is first drawn in slices.
  const opened = useDeferredValue(
    useFormState((state) => state.phase === "open"),
    false,
  );
  const empty = useFormState((state) => state.emptyWorkbook);
  const blank = useFormState((state) => state.form.distances === "");
  const behind = useFormState((state) => state.behind);
  const folds = useFolds();
  return (
    <FluentProvider theme={useOfficeTheme()} className={styles.page}>
      <main className={mergeClasses(layout.stack, styles.main)} data-behind={behind}>
        <h1 className={styles.title}>Plan truck routes</h1>
        {!opened && <Opening />}
        {opened && blank && <Welcome prominent={empty} />}
        {opened && empty && <Link onClick={() => inputs.store.set({ emptyWorkbook: false })}>I have my own table</Link>}
        {opened && !empty && <ProblemForm onSolve={() => void runs.solve()} />}
        <Errors />
        {opened && !empty && (
          <Accordion multiple collapsible className={styles.folds} {...folds}>
            <Fold name="options" title="Options">
              <Options />
            </Fold>
            <Fold name="plan" title="Check your own plan">
              <OwnPlan />
            </Fold>
          </Accordion>
        )}
        <Progress />
        {opened && <Result />}
        <Accordion collapsible className={styles.folds}>
          <Fold name="help" title="Help">
            <Help />
          </Fold>
        </Accordion>
      </main>
    </FluentProvider>
  );
}

function Opening(): ReactElement | false {
  const layout = useLayout();
  const waiting = useFormState((state) => state.phase === "waiting");
  const failed = useStore(useStatus(), (state) => state.trouble !== undefined);
  if (!waiting) return <Spinner size="small" label="Looking at the workbook…" />;
  return (
    !failed && (
      <p role="status" className={mergeClasses(layout.card, layout.text)}>
        Excel is waiting for you to finish editing a cell. Press Enter or Esc there, and the pane will open with your
        inputs.
      </p>
    )
  );
}

/** What last went wrong; failing that, why the cells cannot be read. */
function Errors(): ReactElement | undefined {
  const refusal = useFormState((state) => state.refusal);
  const trouble = useStore(useStatus(), (state) => state.trouble) ?? refusal;
  if (!trouble) return undefined;
  // Twenty bad cells with one remedy need one button.
  const labels = trouble.faults.map(({ remedies = [] }) => String(remedies.map(({ label }) => label)));
  return (
    <Troubles
      trouble={trouble}
      remedies={(fault, index) => labels.lastIndexOf(labels[index]) === index && <Remedies of={fault} />}
    />
  );
}

function Welcome({ prominent }: { prominent: boolean }): ReactElement {
  const layout = useLayout();
  const inputs = useInputs();
  return (
    <>
      <p className={layout.text}>
        Select a table of distances or coordinates with its demands, type what a truck holds, and Tyagi writes the
        routes to new sheets that you can audit.
      </p>
      <Button
        appearance={prominent ? "primary" : "secondary"}
        disabledFocusable={useBusy()}
        onClick={() => void inputs.insertExample("paper")}
      >
        Insert an example
      </Button>
    </>
  );
}
