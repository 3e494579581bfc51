import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { ColumnChoice } from "../../../input/mapping/choices";
import type { Question, Remedy } from "../../../input/diagnostics/diagnostic";
import type { Fault } from "../../../input/errors";
import type { TableListing } from "../../../input/mapping/listing";
import { useLayout } from "../../shared/layout";
import { useBusy } from "../../shared/status";
import { useFormState, useInputs } from "../context";
import { openedTo } from "../saved/ranges";
import type { FoldName, FormState } from "../state";

const useStyles = makeStyles({ button: { maxWidth: "100%", overflowWrap: "anywhere", textAlign: "left" } });

/** Where each question is answered. Roads and addresses have buttons of their own. */
const PLACES: Partial<Record<Question, { readonly asked: FormState["asked"]; readonly fold?: FoldName }>> = {
  depot: { asked: "depot", fold: "options" },
  depotAt: { asked: "depotAt", fold: "options" },
  columns: { asked: "tables", fold: "tables" },
  distances: { asked: "distances" },
  demands: { asked: "demands" },
  speed: { asked: "speed", fold: "options" },
  fleet: { asked: "fleetKind" },
};

/** A button for each way out of a diagnostic. */
export function Remedies({ of, children }: { of: Fault; children?: ReactNode }): ReactElement | undefined {
  const layout = useLayout();
  const inputs = useInputs();
  const anchors = useFormState((state) => state.anchors);
  const { code, cell } = of;
  const widens = code === "rows-not-read" && cell && openedTo(anchors, cell) !== undefined;
  const tables = useFormState((state) => state.tables);
  const isShown = (remedy: Remedy): boolean =>
    remedy.kind === "ask" ? remedy.question in PLACES : !(of.level === "warning" && onlyConfirms(remedy, tables));
  const remedies = widens ? [] : (of.remedies ?? []).filter(isShown);
  const take = (remedy: Remedy): void => {
    if (remedy.kind === "choose") return inputs.choose(remedy.choices);
    if (remedy.kind === "depot") return inputs.edit({ depot: remedy.name, depotAt: "" });
    const { asked, fold } = PLACES[remedy.question]!;
    const { unfolded } = inputs.store.get();
    inputs.store.set({ asked, unfolded: fold ? [...new Set([...unfolded, fold])] : unfolded });
  };
  if (remedies.length === 0 && !widens && !children) return undefined;
  return (
    <div className={layout.row}>
      {widens && <SmallButton onClick={() => inputs.takeIn(cell)}>Read those rows too</SmallButton>}
      {remedies.map((remedy, index) => (
        <SmallButton key={index} onClick={() => take(remedy)}>
          {remedy.label}
        </SmallButton>
      ))}
      {children}
    </div>
  );
}

/** A remedy that gives columns the roles that they have would only repeat Accept. */
function onlyConfirms(remedy: Remedy, tables: readonly TableListing[]): boolean {
  const holds = ({ table, column, role, unit }: ColumnChoice): boolean =>
    tables
      .filter(({ kind }) => kind === (table ?? kind))
      .some(({ columns }) => columns.some((each) => each.key === column && each.role === role && each.unit === unit));
  return remedy.kind === "choose" && (remedy.choices.columns?.every(holds) ?? false);
}

export function SmallButton({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactElement {
  return (
    <Button size="small" className={useStyles().button} disabledFocusable={useBusy()} onClick={onClick}>
      {children}
    </Button>
  );
}
