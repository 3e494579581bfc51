import type { Kernel } from "../kernel/kernel";

/** Sorts the first `count` stops into the order in which they will be put back. */
export type Ordering = (stops: Int16Array, count: number) => void;

/** Each time it goes by a key picked at random: none, the bulkiest first, the farthest, the nearest, the tightest window. */
export function createOrdering({ instance, random }: Kernel): Ordering {
  const { stopCount, bulk, opens, closes, stops: details, tuning, features, legs } = instance;
  const depots = instance.profiles.map(([{ start }]) => instance.siteOf(start));
  const fromDepot = bulk.map((_, stop) => Math.min(...depots.map((depot) => legs.outward[depot * legs.sites + stop])));
  const choices = [
    { odds: tuning.oddsOfRandomOrder, keys: new Float64Array(stopCount) },
    { odds: tuning.oddsOfBulkiestFirst, keys: bulk.map((share) => -share) },
    { odds: tuning.oddsOfFarthestFirst, keys: fromDepot.map((length) => -length) },
    { odds: tuning.oddsOfNearestFirst, keys: fromDepot },
    {
      odds: features.windows ? tuning.oddsOfTightestFirst : 0,
      keys: closes.map((last, stop) => Math.min(last - opens[stop], 1e9)),
    },
    { odds: features.priorities ? tuning.oddsOfUrgentFirst : 0, keys: bulk.map((_, stop) => -details[stop].priority) },
    {
      odds: features.optionalStops ? tuning.oddsOfWorthiestFirst : 0,
      keys: bulk.map((_, stop) => -(details[stop].skipCost ?? Infinity)),
    },
  ];
  const keys = Float64Array.from(choices.flatMap((choice) => [...choice.keys]));
  const draws = Int32Array.from(
    choices.flatMap(({ odds }, choice) => Array<number>(Math.round(4 * odds)).fill(choice * stopCount)),
  );

  return (stops, count) => {
    const offset = draws[random.below(draws.length)];
    for (let index = 1; index < count; index++) {
      const stop = stops[index];
      let slot = offset === 0 ? random.below(index + 1) : index;
      stops[index] = stops[slot];
      for (; offset > 0 && slot > 0 && keys[offset + stops[slot - 1]] > keys[offset + stop]; slot--)
        stops[slot] = stops[slot - 1];
      stops[slot] = stop;
    }
  };
}
