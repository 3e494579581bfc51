import { Field, Link, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { ColumnListing, TableListing } from "../../../input/mapping/listing";
import {
  ROLE_TITLES,
  TABLE_TITLES,
  UNIT_TITLES,
  UNITS,
  type Role,
  type TableKind,
  type Unit,
} from "../../../input/mapping/roles";
import { counted } from "../../../model/words";
import { useLayout } from "../../shared/layout";
import { useBusy, useStatus } from "../../shared/status";
import { useFormState, useInputs } from "../context";
import { mainTable } from "../state";
import { SmallButton } from "./Remedies";

const COLUMNS_AT_A_TIME = 25;

const useStyles = makeStyles({
  columns: { margin: 0, padding: 0, listStyleType: "none" },
  column: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 136px",
    gap: tokens.spacingHorizontalS,
    alignItems: "start",
    padding: `${tokens.spacingVerticalSNudge} 0`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  samples: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  guess: {
    marginLeft: tokens.spacingHorizontalXS,
    padding: `0 ${tokens.spacingHorizontalXS}`,
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: "nowrap",
    backgroundColor: tokens.colorStatusWarningBackground1,
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
  },
  select: { minWidth: 0, "& select": { minWidth: 0, textOverflow: "ellipsis" } },
});

/** One table that was found: where it is, and what each of its columns was taken for. */
export function TableMapping({ table }: { table: TableListing }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const status = useStatus();
  const [shown, setShown] = useState(COLUMNS_AT_A_TIME);
  const { kind, columns, block, where } = table;
  const hidden = columns.length - shown;
  return (
    <div role="group" aria-label={`${TABLE_TITLES[kind]} table`} className={layout.tight}>
      <h3 className={mergeClasses(layout.subheading, layout.text)}>
        {TABLE_TITLES[kind]}{" "}
        <Link inline className={layout.text} onClick={() => status.show(block)}>
          {where}
        </Link>
      </h3>
      {(table.others.length > 0 || table.optional) && <SourceChoice table={table} />}
      <ul className={styles.columns}>
        {columns.slice(0, shown).map((column) => (
          <ColumnRow key={`${column.letter} ${column.key}`} table={kind} column={column} />
        ))}
      </ul>
      {hidden > 0 && (
        <SmallButton onClick={() => setShown(shown + COLUMNS_AT_A_TIME)}>
          Show {counted(Math.min(hidden, COLUMNS_AT_A_TIME), "more column")}
        </SmallButton>
      )}
    </div>
  );
}

function SourceChoice({ table }: { table: TableListing }): ReactElement {
  const inputs = useInputs();
  const { kind, source, others, optional } = table;
  // A list of coordinates vies with the matrices.
  const sought = useFormState(({ tables }) => (table === mainTable(tables) ? "distances" : kind));
  return (
    <Field label={`Take the ${TABLE_TITLES[kind].toLowerCase()} from`} size="small">
      <Select
        className={useStyles().select}
        value={source}
        disabled={useBusy()}
        onChange={(_, { value }) => inputs.choose({ sources: { [sought]: value } })}
      >
        {[source, ...others].sort().map((each) => (
          <option key={each} value={each}>
            {each}
          </option>
        ))}
        {optional && <option value="">Nowhere: do without</option>}
      </Select>
    </Field>
  );
}

function ColumnRow({ table, column }: { table: TableKind; column: ColumnListing }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const inputs = useInputs();
  const busy = useBusy();
  // A choice shows at once, though a large table takes a while to read again.
  const pending = useFormState(({ behind, choices }) =>
    behind ? choices.columns?.find((choice) => choice.table === table && choice.column === column.key) : undefined,
  );
  const role = pending?.role ?? column.role;
  const unit = pending?.unit ?? (role === column.role ? column.unit : undefined);
  const choose = (role: Role, unit?: Unit): void =>
    inputs.choose({ columns: [{ table, column: column.key, role, unit }] });
  const title = titleOf(column);
  const samples = column.samples.join(" · ");
  return (
    <li className={styles.column}>
      <div>
        <p className={layout.text}>
          {title}
          {column.basis === "guessed" && role !== "ignore" && <span className={styles.guess}>a guess</span>}
        </p>
        <p className={mergeClasses(layout.aside, styles.samples)} title={samples}>
          {samples}
        </p>
      </div>
      <div className={layout.tight}>
        {column.roles.length > 1 && (
          <Select
            size="small"
            className={styles.select}
            aria-label={`Role of ${title}`}
            value={role}
            disabled={busy}
            onChange={(_, { value }) => choose(value as Role)}
          >
            {[...new Set([...column.roles, role])].map((each) => (
              <option key={each} value={each}>
                {ROLE_TITLES[each]}
              </option>
            ))}
          </Select>
        )}
        {UNITS[role] && (
          <Select
            size="small"
            className={styles.select}
            aria-label={`Unit of ${title}`}
            value={unit ?? ""}
            disabled={busy}
            onChange={(_, { value }) => choose(role, (value as Unit) || undefined)}
          >
            <option value="">Unit: not stated</option>
            {UNITS[role].map((each) => (
              <option key={each} value={each}>
                {UNIT_TITLES[each]}
              </option>
            ))}
          </Select>
        )}
      </div>
    </li>
  );
}

function titleOf({ heading, letter }: ColumnListing): string {
  return heading || (!letter ? "The figures" : /\d/.test(letter) ? `Row ${letter}` : `Column ${letter}`);
}
