// Desktop Office restarts an add-in that does not answer for five seconds, so long work goes in slices.
import type { Steps } from "../model/steps";

const SLICE_MILLISECONDS = 12;

let sliceBegan = 0;

function isSliceOver(): boolean {
  return performance.now() - sliceBegan >= SLICE_MILLISECONDS;
}

/** Gives the page a turn, unless it has just had one. */
export async function breathe(): Promise<void> {
  if (isSliceOver()) await nextTask();
}

/** Gives the page a turn. */
export async function nextTask(): Promise<void> {
  // A timer would do, but in a hidden pane timers fire once a second at most.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
  sliceBegan = performance.now();
}

/** Runs work to its end, and lets the page breathe between its steps. */
export async function inSlices<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    if (isSliceOver()) await nextTask();
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
  }
}
