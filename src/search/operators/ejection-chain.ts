import { ROAD, TIME } from "../kernel/evaluator";
import type { Kernel } from "../kernel/kernel";
import { NONE } from "../kernel/links";
import { RELOAD } from "../kernel/solution";

/**
 * An ejection chain over legs: one stop takes another's successor, which leaves that one to find a new successor, and
 * so on until the last takes the first one's. Two links make 2-opt*, three move a string (Or-opt, Or-3opt), and four
 * swap two. No string is turned round or taken apart, so it finds its way where most legs are closed or roundabout.
 * It returns whether it changed the solution.
 */
export function createEjectionChain({
  instance,
  solution,
  evaluator,
  random,
}: Kernel): (centre: number, allowance: number) => boolean {
  const { stopCount, nodeCount, routeSlots, firstReload, vehicles, tuning } = instance;
  const { sites, outward, closedLength } = instance.legs;
  const { perStop, stops: neighbours } = instance.neighbours;
  const { next, previous, site, routeOf, routeStops, vehicle } = solution.links;
  const { timeline } = solution;
  const { weights, leastRate, penalised, cost } = evaluator;
  const { longestChain, chainBlink } = tuning;
  const firstEnd = stopCount + routeSlots;
  /** The nodes that get a new successor, in the order of the chain. */
  const chain = new Int16Array(longestChain);
  const successor = new Int16Array(nodeCount).fill(NONE);
  const routes = new Int16Array(longestChain);
  const listEnds = new Int32Array(longestChain + 1);
  const lists = new Int16Array(nodeCount);

  const isEnd = (node: number): boolean => node >= firstEnd && node < firstReload;

  function legCost(from: number, to: number): number {
    const length = outward[site[from] * sites + site[to]];
    const late = timeline ? weights[TIME] * timeline.probes.latenessOfLeg(from, to) : 0;
    return length * leastRate + late + (length === closedLength ? weights[ROAD] : 0);
  }

  function run(centre: number, allowance: number): boolean {
    if (routeOf[centre] === NONE) return false;
    let tail = random.chance(0.5) ? centre : previous[centre];
    const loose = next[tail];
    // What the chain may still spend. Mending a broken limit can be worth a longer way.
    let left = allowance + legCost(tail, loose) + random.fraction() * (penalised[routeOf[tail]] - cost[routeOf[tail]]);
    let links = 0;
    let changed = false;
    while (!changed && links + 2 <= longestChain) {
      const head = pickSuccessor(tail, loose, left);
      if (head === NONE) break;
      chain[links++] = tail;
      successor[tail] = head;
      left += legCost(previous[head], head) - legCost(tail, head);
      tail = previous[head];
      if (legCost(tail, loose) >= left) continue;
      chain[links] = tail;
      successor[tail] = loose;
      changed = relink(links + 1);
      successor[tail] = NONE;
    }
    for (let link = 0; link < links; link++) successor[chain[link]] = NONE;
    return changed;
  }

  /** The node that gains most by coming after `tail`, if it is not overlooked. */
  function pickSuccessor(tail: number, loose: number, left: number): number {
    let chosen = NONE;
    let most = -Infinity;
    const near = tail < stopCount ? tail : next[tail] < stopCount ? next[tail] : NONE;
    for (let rank = -1; rank < perStop && near !== NONE; rank++) {
      const head = rank < 0 ? anyEnd() : neighbours[near * perStop + rank];
      if (routeOf[head] === NONE || head === loose || head === tail) continue;
      const before = previous[head];
      const price = legCost(tail, head);
      if (price >= left || before === tail || successor[before] !== NONE) continue;
      const gain = legCost(before, head) - price;
      if (gain <= most || (chosen !== NONE && random.chance(chainBlink))) continue;
      chosen = head;
      most = gain;
    }
    return chosen;
  }

  function anyEnd(): number {
    return firstEnd + random.below(solution.routesEnd - stopCount);
  }

  /** Follows the new successors from each route's start. It declines if they close a loop or a truck may not drive them. */
  function relink(links: number): boolean {
    let routeCount = 0;
    let listed = 0;
    let missing = 0;
    for (let link = 0; link < links; link++) {
      const route = routeOf[chain[link]];
      if (routes.subarray(0, routeCount).includes(route)) continue;
      if (routeStops[route] === 0 && solution.spare[vehicles[vehicle[route]].vehicleType] < links) return false;
      missing += routeStops[route];
      for (let node = route; ;) {
        node = successor[node] === NONE ? next[node] : successor[node];
        if (isEnd(node)) break;
        lists[listed++] = node < stopCount ? node : RELOAD;
        if (node < stopCount) missing--;
      }
      routes[routeCount++] = route;
      listEnds[routeCount] = listed;
    }
    if (missing > 0) return false;
    const listOf = (index: number): Int16Array => lists.subarray(listEnds[index], listEnds[index + 1]);
    for (let index = 0; index < routeCount; index++) {
      if (!evaluator.mayDrive(routes[index], listOf(index), listOf(index).length, 0)) return false;
    }
    for (let index = 0; index < routeCount; index++)
      solution.rewrite(routes[index], listOf(index), listOf(index).length);
    return true;
  }

  return run;
}
