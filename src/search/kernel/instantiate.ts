import type { Heap } from "../layout/heap";
import { base64, readings } from "./compiled";
import type { Core } from "./exports";
import type { Figures } from "./imports";

export interface Imports {
  readonly heap: Heap;
  readonly figures: Figures;
  readonly keepIfBest: (cost: number, duration: number) => boolean;
}

const I32_CONST = 0x41;
const F64_CONST = 0x44;

let general: { binary: Uint8Array<ArrayBuffer>; module: WebAssembly.Module } | undefined;

/** A browser that is locked down may have no WebAssembly, or refuse to compile any. */
export function coreCanRun(): boolean {
  try {
    return !!generalCore();
  } catch {
    return false;
  }
}

/**
 * Starts the core on a problem. If it is to be `specialised`, it is then compiled again with that problem's figures and
 * addresses written into its code. The engine drops what the problem does not use, and the search runs a sixth faster.
 */
export function instantiate({ heap, figures, keepIfBest }: Imports, specialised: boolean): Core {
  const values: Record<string, number> = {};
  for (const [name, figure] of Object.entries(figures)) {
    values[name] = typeof figure === "object" ? heap.addressOf(figure) : Number(figure);
  }
  values.firstFree = heap.firstFree;
  // Imports go by the name of the file that declares them.
  const imports = {
    env: { memory: heap.memory },
    arrays: values,
    instance: values,
    tuning: values,
    state: { keepIfBest },
  };
  const { binary, module } = generalCore();
  let { exports } = new WebAssembly.Instance(module, imports);
  if (specialised)
    ({ exports } = new WebAssembly.Instance(new WebAssembly.Module(withConstants(binary, exports)), imports));
  return exports as unknown as Core;
}

function generalCore(): NonNullable<typeof general> {
  if (general) return general;
  const text = atob(base64);
  const binary = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) binary[at] = text.charCodeAt(at);
  return (general = { binary, module: new WebAssembly.Module(binary) });
}

function withConstants(binary: Uint8Array, started: WebAssembly.Exports): Uint8Array<ArrayBuffer> {
  const copy = binary.slice();
  for (const { name, float, offsets } of readings) {
    const { value } = started[name] as WebAssembly.Global;
    const literal = float
      ? [F64_CONST, ...new Uint8Array(Float64Array.of(value).buffer)]
      : [I32_CONST, ...inFiveBytes(value)];
    for (const offset of offsets) copy.set(literal, offset);
  }
  return copy;
}

/** Seven bits in each, the lowest first, and the top bit set on all but the last. */
function inFiveBytes(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >> shift) & 127) | (shift < 28 ? 128 : 0));
}
