import type { Input } from "../../input/input";
import type { Units } from "../../input/sources";
import { CLOSED, type Matrix } from "../../model/matrix";
import { range } from "../../model/numbers";
import type { Load, Problem } from "../../model/problem";
import { CLOCK, decimalsFor, formatWith } from "../sheet/formats";

const SAMPLE = 2003;
const COST_DECIMALS = 2;

/** Loads are set against capacities, so they keep more of what was typed than distances do. */
const TYPED_LOAD_DECIMALS = 4;

/** How one problem's figures are written, in cells and in sentences: each kind with its unit and steady decimals. */
export class Notation {
  /** Number formats. Loads go by product. */
  readonly formats: { distance: string; cost: string; load: string[]; minutes: string; moment: string };
  /** By product: its unit, or else its name; "" for a lone product that has neither. */
  readonly labels: readonly string[];
  private readonly decimals: { distance: number; load: number[] };

  constructor(
    { distances, depots, stops, fleet, products, timing }: Problem,
    private readonly units: Units = { loads: [] },
  ) {
    const legs = sampleOf(distances);
    const travel = timing?.travel ?? 60;
    const driving = typeof travel === "number" ? legs.map((leg) => (leg * 60) / travel) : sampleOf(travel);
    const loads = [...stops.flatMap(({ demand, pickup }) => [demand, pickup]), ...fleet.map((type) => type.capacity)];
    const amountsOf = (product: number): number[] => loads.map((load) => load[product]).filter(Number.isFinite);
    this.decimals = {
      distance: decimalsFor(legs),
      load: products.map((_, product) => decimalsFor(amountsOf(product), TYPED_LOAD_DECIMALS)),
    };
    const minutes = formatWith(
      Math.min(1, decimalsFor([...driving, ...[...depots, ...stops].map((at) => at.service)])),
    );
    this.formats = {
      distance: formatWith(this.decimals.distance),
      cost: formatWith(COST_DECIMALS),
      load: this.decimals.load.map(formatWith),
      minutes,
      moment: timing?.clock ? CLOCK : minutes,
    };
    this.labels = products.map((name, product) => {
      const unit = units.loads.at(product);
      const telling = unit !== undefined && units.loads.indexOf(unit) === units.loads.lastIndexOf(unit);
      return telling ? unit : products.length > 1 ? name : "";
    });
  }

  /** "Leg (km)". */
  distanceTitle(title: string): string {
    return titled(title, this.units.distance);
  }

  /** "Load (kg)" and "Load (Pallets)". */
  loadTitles(title: string): string[] {
    return this.labels.map((label) => titled(title, label));
  }

  /** "312.40 km", or "312.40" where the unit is not known. */
  length(value: number): string {
    return `${fixed(value, this.decimals.distance)} ${this.units.distance ?? ""}`.trim();
  }

  /** "312.40 km", or "distance 312.40" where the unit is not known. */
  distance(value: number): string {
    return this.units.distance ? this.length(value) : `distance ${this.length(value)}`;
  }

  cost(value: number): string {
    return fixed(value, COST_DECIMALS);
  }

  /** The bare number, with its product's decimals. */
  amount(value: number, product: number): string {
    return fixed(value, this.decimals.load[product]);
  }

  /** "3,902 kg, 1 pallet". A product that goes by its name reads "Flour 900". */
  load(load: Load): string {
    const amounts = load.map((value, product) => {
      const [number, label] = [this.amount(value, product), this.labels[product]];
      return label === this.units.loads.at(product) ? this.labelled(number, product) : `${label} ${number}`.trim();
    });
    return amounts.join(", ");
  }

  /** "2 pallets" or "1 pallet". The units are ours, but a product's name is the user's, and stays as it is. */
  protected labelled(number: string, product: number): string {
    const label = this.labels[product];
    const isOne = number === "1" && label === this.units.loads.at(product);
    return `${number} ${isOne ? label.replace(/s$/, "") : label}`.trim();
  }
}

const notations = new WeakMap<Problem, Notation>();

export function notationOf({ problem, sources }: Pick<Input, "problem" | "sources">): Notation {
  if (!notations.has(problem)) notations.set(problem, new Notation(problem, sources.units));
  return notations.get(problem)!;
}

function titled(title: string, label: string | undefined): string {
  return !label ? title : label.includes("(") ? `${title}: ${label}` : `${title} (${label})`;
}

const numberFormats: Intl.NumberFormat[] = [];

function fixed(value: number, decimals: number): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (numberFormats[decimals] ??= new Intl.NumberFormat("en-US", digits)).format(value);
}

function sampleOf({ values }: Matrix): number[] {
  const step = Math.max(1, Math.floor(values.length / SAMPLE));
  return range(0, Math.floor(values.length / step))
    .map((index) => values[index * step])
    .filter((value) => value !== CLOSED);
}
