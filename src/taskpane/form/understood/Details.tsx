import type { ReactElement } from "react";
import type { Diagnostic } from "../../../input/diagnostics/diagnostic";
import { TABLE_TITLES, type TableKind } from "../../../input/mapping/roles";
import { mergeClasses } from "@fluentui/react-components";
import { useLayout } from "../../shared/layout";
import { Message } from "../../shared/Troubles";
import { useFormState, useInputs } from "../context";
import { Remedies, SmallButton } from "./Remedies";
import { TableMapping } from "./TableMapping";

/** The mapping, the notes and the warnings that were accepted. */
export function Details(): ReactElement {
  const layout = useLayout();
  const inputs = useInputs();
  const tables = useFormState((state) => state.tables);
  const diagnostics = useFormState((state) => state.diagnostics);
  const accepted = useFormState((state) => state.accepted);
  const { columns = [], sources = {}, ...switches } = useFormState((state) => state.choices);
  const declined = (Object.keys(sources) as TableKind[]).filter((kind) => sources[kind] === "");
  const hasChoices = [...columns, ...Object.values(sources), ...Object.values(switches)].some(
    (each) => each !== undefined,
  );
  return (
    <div className={layout.stack}>
      {tables.map((table, index) => (
        <TableMapping key={`${table.kind} ${index}`} table={table} />
      ))}
      {declined.map((kind) => (
        <SmallButton key={kind} onClick={() => inputs.choose({ sources: { [kind]: undefined } })}>
          Look for the {TABLE_TITLES[kind].toLowerCase()} again
        </SmallButton>
      ))}
      {hasChoices && <SmallButton onClick={() => inputs.forgetChoices()}>Undo all my changes here</SmallButton>}
      <Remarks title="Notes" remarks={diagnostics.filter(({ level }) => level === "note")} />
      <Remarks
        title="Warnings that you accepted"
        remarks={diagnostics.filter(({ level, key }) => level === "warning" && accepted.includes(key))}
      />
    </div>
  );
}

function Remarks({ title, remarks }: { title: string; remarks: readonly Diagnostic[] }): ReactElement | undefined {
  const layout = useLayout();
  const inputs = useInputs();
  if (remarks.length === 0) return undefined;
  return (
    <div className={layout.tight}>
      <h3 className={layout.subheading}>{title}</h3>
      <ul aria-label={title} className={mergeClasses(layout.aside, layout.bullets, layout.tight)}>
        {remarks.map((remark, index) => (
          <li key={index}>
            <Message message={remark.message} cell={remark.cell} />
            <Remedies of={remark}>
              {remark.level === "warning" && (
                <SmallButton onClick={() => inputs.accept(remark.key, false)}>Warn me again</SmallButton>
              )}
            </Remedies>
          </li>
        ))}
      </ul>
    </div>
  );
}
