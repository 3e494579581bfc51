import type { Input } from "../../input/input";
import { compare, exceeds } from "../../model/numbers";
import { tripsOf, type Plan, type Violation } from "../../model/plan";
import { hasCosts, type Hours, type Load, type Problem } from "../../model/problem";
import { listed, moment } from "../../model/words";
import { Notation } from "../../report/figures/notation";

/** The sheets' units and decimals, with the short phrases that only the pane has. */
export class Wording extends Notation {
  readonly costed: boolean;
  private readonly problem: Problem;
  private readonly clock: boolean;

  constructor({ problem, sources }: { problem: Problem; sources: Pick<Input["sources"], "units"> }) {
    super(problem, sources.units);
    this.problem = problem;
    this.costed = hasCosts(problem);
    this.clock = problem.timing?.clock ?? false;
  }

  /** What plans are compared by: the cost, or the distance where that is all the cost there is. */
  total(value: number): string {
    return this.costed ? this.cost(value) : this.length(value);
  }

  /** "+4.20 km" or "−12.00". */
  totalChange(change: number): string {
    return signed(change, (size) => this.total(size));
  }

  /** "Distance +4.20 km, cost +12.00". */
  change(before: Plan, after: Plan): string {
    const difference = (figure: "distance" | "cost"): number =>
      compare(after[figure], before[figure]) === 0 ? 0 : after[figure] - before[figure];
    const distance = `Distance ${signed(difference("distance"), (size) => this.length(size))}`;
    return this.costed ? `${distance}, cost ${this.totalChange(difference("cost"))}` : distance;
  }

  /** "3,902 of 4,000 kg". */
  share(load: Load, capacity: Load, product: number): string {
    const amount = this.amount(load[product], product);
    if (!Number.isFinite(capacity[product])) return this.labelled(amount, product);
    return `${amount} of ${this.labelled(this.amount(capacity[product], product), product)}`;
  }

  /** A rule that a plan breaks. An overload names only the products that do not fit, in their units. */
  violation(plan: Plan, { rule, trip, stop, message }: Violation): string {
    if (rule !== "overload") return message;
    const { peak, route } = tripsOf(plan)[trip! - 1];
    const { capacity } = this.problem.fleet[route.vehicleType];
    const over = [...peak.keys()].filter((product) => exceeds(peak[product], capacity[product]));
    const where = stop === undefined ? "" : ` after ${this.problem.stops[stop].name}`;
    return `Trip ${trip} is overloaded${where}: ${listed(over.map((product) => this.share(peak, capacity, product)))}.`;
  }

  /** "8:30", or "510 min" where times are not those of a clock. */
  time(minutes: number): string {
    return this.clock ? moment(minutes, true) : this.minutes(minutes);
  }

  minutes(minutes: number): string {
    return `${Math.round(minutes).toLocaleString("en-US")} min`;
  }

  /** "8:00–12:00", "from 8:00" or "by 12:00"; "" for any time. */
  hours({ earliest, latest }: Hours): string {
    if (latest === Infinity) return earliest > 0 ? `from ${this.time(earliest)}` : "";
    if (earliest <= 0) return `by ${this.time(latest)}`;
    return `${this.clock ? this.time(earliest) : Math.round(earliest).toLocaleString("en-US")}–${this.time(latest)}`;
  }
}

function signed(change: number, write: (size: number) => string): string {
  const size = write(Math.abs(change));
  return `${change < 0 && size !== write(0) ? "−" : "+"}${size}`;
}
