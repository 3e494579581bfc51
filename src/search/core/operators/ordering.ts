import { Shorts } from "../arrays";
import { orderDrawCount, orderDraws, orderKeys, stopCount } from "../instance";
import { below } from "../random";

/** Sorts the first `count` stops into the order in which they will be put back, by a key drawn at random. The first key is chance. */
export function order(stops: Shorts, count: i32): void {
  const offset = orderDraws[below(orderDrawCount)] * stopCount;
  for (let index = 1; index < count; index++) {
    const stop = stops[index];
    let slot = offset === 0 ? below(index + 1) : index;
    stops[index] = stops[slot];
    for (; offset > 0 && slot > 0 && orderKeys[offset + stops[slot - 1]] > orderKeys[offset + stop]; slot--) {
      stops[slot] = stops[slot - 1];
    }
    stops[slot] = stop;
  }
}
