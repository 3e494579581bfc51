import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shortfallOf } from "../../model/objective";
import { warningsOf } from "../../report/summary/warnings";
import { totalsOf, verdictOf } from "../../report/words";
import type { Outcome } from "../../solve/outcome";
import { useFormState, useInputs } from "../form/context";
import { showWarnings } from "../form/understood/Warnings";
import { openWarnings } from "../form/warnings";
import { useLayout } from "../shared/layout";
import { useBusy } from "../shared/status";
import { useDeskState, useFinished, useRuns, useStale } from "./context";

const useStyles = makeStyles({
  good: { backgroundColor: tokens.colorStatusSuccessBackground1, fontWeight: tokens.fontWeightSemibold },
  doubtful: { backgroundColor: tokens.colorStatusWarningBackground1 },
  bad: { backgroundColor: tokens.colorStatusDangerBackground1 },
});

/** How many warnings, of reading and of solving, are neither accepted nor mended. */
export function useOpenWarnings(): number {
  const { input, outcome } = useFinished();
  return useFormState(({ preview, accepted }) => {
    const now = { ...input, warnings: (preview ?? input).warnings };
    return warningsOf(now, outcome, accepted).filter((warning) => !warning.accepted).length;
  });
}

/** Which plan to drive. It is green only if nothing is in doubt. */
export function Verdict({ outcome }: { outcome: Outcome }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const { input, news } = useFinished();
  const [stale, warnings] = [useStale(), useOpenWarnings()];
  const { plan } = useDeskState(({ chosen }) => chosen);
  const doubtful = warnings > 0 || shortfallOf(input.problem, plan).length > 0;
  const tone = stale ? "doubtful" : plan.violations.length > 0 ? "bad" : doubtful ? "doubtful" : "good";
  return (
    <>
      <div className={mergeClasses(layout.card, layout.stack, styles[tone])}>
        <p role="status" className={layout.text}>
          {stale
            ? `Out of date: your inputs have changed since this plan was made (${totalsOf(input, plan)}).`
            : verdictOf(input, outcome, warnings)}
        </p>
        {stale ? <Mend /> : <SolvingWarnings />}
        {!stale && <ReadingWarnings />}
      </div>
      {!stale && news?.plan === plan && news.sentences.length > 0 && (
        <p className={layout.text}>{news.sentences.join(" ")}</p>
      )}
    </>
  );
}

function Mend(): ReactElement {
  const layout = useLayout();
  const [runs, busy] = [useRuns(), useBusy()];
  return (
    <>
      <div className={layout.row}>
        <Button disabledFocusable={busy} onClick={() => void runs.carryOver()}>
          Update this plan
        </Button>
        <Button disabledFocusable={busy} onClick={() => void runs.solve()}>
          Solve again
        </Button>
      </div>
      <p className={layout.aside}>
        Updating fits new orders in, and leaves every other stop on its truck and in its turn.
      </p>
    </>
  );
}

function ReadingWarnings(): ReactElement | false {
  const count = useFormState(({ preview, accepted }) => openWarnings(preview?.warnings ?? [], accepted).length);
  return (
    count > 0 && (
      <Button size="small" onClick={showWarnings}>
        Show the {count > 1 ? "warnings" : "warning"}
      </Button>
    )
  );
}

function SolvingWarnings(): ReactElement[] {
  const layout = useLayout();
  const inputs = useInputs();
  const accepted = useFormState((state) => state.accepted);
  return useFinished()
    .outcome.warnings.filter(({ code }) => !accepted.includes(code))
    .map(({ code, message }) => (
      <div key={code} className={layout.tight}>
        <p className={layout.text}>{message}</p>
        <Button size="small" onClick={() => inputs.accept(code)}>
          That is right
        </Button>
      </div>
    ));
}
