import { sum } from "../../model/numbers";
import { compareMerit } from "../../model/objective";
import { Pairs } from "../crossover/pairs";
import type { Incumbent } from "../kernel/best-so-far";

/** A plan that serves every stop and breaks no rule. */
export interface Member extends Incumbent {
  readonly pairs: Pairs;
}

/** Plans that are kept apart, so that each has something to give the others. */
export class Population {
  /** A member keeps its place, until its offspring or another's takes that. */
  readonly members: Member[];

  constructor(
    private readonly stopCount: number,
    plans: readonly Incumbent[],
  ) {
    this.members = plans.map((plan) => this.memberOf(plan));
  }

  /** The usual distance between two members, in broken pairs. */
  get spread(): number {
    const { members } = this;
    return sum(members.map(({ pairs }, place) => pairs.distanceTo(members.at(place - 1)!.pairs))) / members.length;
  }

  /** The places, the best member's first. */
  ranking(): number[] {
    const { members } = this;
    return [...members.keys()].sort((a, b) => compareMerit(members[a].merit, members[b].merit));
  }

  /**
   * An offspring replaces its parent if it is better. If it has come within `leastDistance` of other members, it has to
   * beat them all, and replaces the best of those instead.
   */
  offer(plan: Incumbent, parentPlace: number, leastDistance: number): void {
    const { members } = this;
    const parent = members[parentPlace];
    if (compareMerit(plan.merit, parent.merit) >= 0) return;
    const offspring = this.memberOf(plan);
    const isCrowded = ({ pairs }: Member): boolean => {
      const distance = offspring.pairs.distanceTo(pairs);
      return distance < leastDistance && distance < parent.pairs.distanceTo(pairs);
    };
    const place = this.ranking().find((other) => other !== parentPlace && isCrowded(members[other])) ?? parentPlace;
    if (compareMerit(plan.merit, members[place].merit) < 0) members[place] = offspring;
  }

  private memberOf({ routes, merit }: Incumbent): Member {
    return { routes, merit, pairs: new Pairs(this.stopCount, routes) };
  }
}
