import { inExcel } from "./batch";

const RETRY_MILLISECONDS = 1000;

/** Office can refuse a handler while it starts (office-js 65), or while a cell is being edited. It is asked until it agrees. */
export function watchSelection(onChange: () => void): void {
  Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, onChange, ({ status }) => {
    if (status === Office.AsyncResultStatus.Failed) setTimeout(() => watchSelection(onChange), RETRY_MILLISECONDS);
  });
}

/** Tells the id of each sheet whose cells are edited, inserted or deleted. A formula's new result raises no event. */
export function watchCells(onChange: (sheetId: string) => void): Promise<void> {
  return inExcel("watch the cells", async (context) => {
    context.workbook.worksheets.onChanged.add(({ worksheetId }) => Promise.resolve(onChange(worksheetId)));
    await context.sync();
  });
}

/** The page lives on when the user closes the pane. This too is asked again if it is refused. */
export async function watchVisibility(onChange: (visible: boolean) => void): Promise<void> {
  await Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => onChange(visibilityMode === Office.VisibilityMode.taskpane))
    .catch(() => setTimeout(() => void watchVisibility(onChange), RETRY_MILLISECONDS));
}
