import { startTransition } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { InputsContext } from "./form/context";
import { Inputs } from "./form/inputs";
import { RunsContext } from "./result/context";
import { Runs } from "./result/runs";
import { RoadsContext } from "./roads/context";
import { Roads } from "./roads/roads";
import { offerReload } from "./shared/breakdown";
import { Status, StatusContext } from "./shared/status";
import { troubleOf } from "./shared/trouble";

export function showPane(root: HTMLElement): void {
  const status = new Status();
  const inputs = new Inputs(status);
  const runs = new Runs(status, inputs);
  const roads = new Roads(status, inputs);
  const onUncaughtError = (error: unknown): void => offerReload(troubleOf(error).faults[0].message);
  const page = (
    <StatusContext value={status}>
      <InputsContext value={inputs}>
        <RunsContext value={runs}>
          <RoadsContext value={roads}>
            <App />
          </RoadsContext>
        </RunsContext>
      </InputsContext>
    </StatusContext>
  );
  // As a transition, it is drawn in slices.
  startTransition(() => createRoot(root, { onUncaughtError }).render(page));
  void inputs.open();
}
