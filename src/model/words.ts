import { exceeds, range } from "./numbers";

/** A format takes over ten milliseconds to make, so none is made for a count, or before it is needed. */
function formatter(options: Intl.NumberFormatOptions): (value: number) => string {
  let format: Intl.NumberFormat | undefined;
  return (value) =>
    Number.isInteger(value) && value > 0 && value < 1e12
      ? String(value).replace(/\B(?=(\d{3})+$)/g, ",")
      : (format ??= new Intl.NumberFormat("en-US", options)).format(value);
}

const usual = formatter({ maximumFractionDigits: 2 });
const small = formatter({ maximumSignificantDigits: 4 });
const full = formatter({ maximumSignificantDigits: 12 });

/** A figure rounded for reading. */
export function figure(value: number): string {
  return Math.abs(value) < 10 ? small(value) : usual(value);
}

/** A figure that is set against a limit, where rounding could hide the difference. */
export function exactFigure(value: number): string {
  return full(value);
}

export function quantities(values: readonly number[]): string {
  return values.map(exactFigure).join(" / ");
}

/** A load beside a capacity that it exceeds. Of several products, only those that do not fit are given, by name. */
export function excess(
  products: readonly string[],
  load: readonly number[],
  capacity: readonly number[],
): { load: string; capacity: string } {
  const over = range(0, load.length).filter((product) => exceeds(load[product], capacity[product]));
  const name = (product: number): string => (products.length > 1 ? ` in ${products[product]}` : "");
  return {
    load: listed(over.map((product) => exactFigure(load[product]) + name(product))),
    capacity: listed(over.map((product) => exactFigure(capacity[product]))),
  };
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "A, B and C", cut short with a count when there are many. */
export function listed(items: readonly string[], most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most), `${figure(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}

/** A moment, given in minutes, as the user wrote times: "8:30" or "minute 510". */
export function moment(minutes: number, clock: boolean): string {
  if (!clock) return `minute ${figure(minutes)}`;
  // Excel drops the seconds when it shows a time, and the sheets and the words must agree.
  const whole = Math.floor(Math.round(minutes * 60) / 60);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}
