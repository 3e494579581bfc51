import { Shorts, shorts } from "../arrays";
import { NONE, RELOAD, ROAD, TIME } from "../constants";
import { cost, mayDrive, penalised } from "../cost/evaluator";
import { weights } from "../cost/weights";
import {
  closedness,
  endOf,
  isEnd,
  leastRate,
  neighbours,
  nodeCount,
  perStop,
  stopCount,
  typeOf,
  windows,
} from "../instance";
import { below, chance, fraction } from "../random";
import { leg, next, previous, routeOf, routeStops, vehicleOf } from "../solution/links";
import { latenessOfLeg } from "../solution/probes";
import { rewrite, routesEnd, spare } from "../solution/solution";
import * as tuning from "../tuning";

const longestChain = i32(tuning.longestChain);
/** The nodes that get a new successor, in the order of the chain. */
const chain = shorts(longestChain);
const successor = shorts(nodeCount, NONE);
/** The routes that it changes, and their new lists one after another. */
const routes = shorts(longestChain);
const listEnds = shorts(longestChain + 1);
const lists = shorts(nodeCount);

/**
 * An ejection chain over legs: one stop takes another's successor, which leaves that one to find a new successor, and
 * so on until the last takes the first one's. Two links make 2-opt*, three move a string (Or-opt, Or-3opt), and four
 * swap two. No string is turned round or taken apart, so it finds its way where most legs are closed or roundabout.
 * It returns whether it changed the solution.
 */
export function ejectionChain(centre: i32, allowance: f64): boolean {
  if (routeOf[centre] === NONE) return false;
  let tail = chance(0.5) ? centre : previous[centre];
  const loose = next[tail];
  // What the chain may still spend. Mending a broken limit can be worth a longer way.
  let left = allowance + legCost(tail, loose) + fraction() * (penalised[routeOf[tail]] - cost[routeOf[tail]]);
  let links = 0;
  let relinked = false;
  while (!relinked && links + 2 <= longestChain) {
    const head = pickSuccessor(tail, loose, left);
    if (head === NONE) break;
    chain[links++] = tail;
    successor[tail] = head;
    left += legCost(previous[head], head) - legCost(tail, head);
    tail = previous[head];
    if (legCost(tail, loose) >= left) continue;
    chain[links] = tail;
    successor[tail] = loose;
    relinked = relink(links + 1);
    successor[tail] = NONE;
  }
  for (let link = 0; link < links; link++) successor[chain[link]] = NONE;
  return relinked;
}

function legCost(from: i32, to: i32): f64 {
  const length = leg(from, to);
  const late = windows ? weights[TIME] * latenessOfLeg(from, to) : 0;
  return length * leastRate + late + (closedness(length) > 0 ? weights[ROAD] : 0);
}

/** The node that gains most by coming after `tail`, if it is not overlooked. */
function pickSuccessor(tail: i32, loose: i32, left: f64): i32 {
  let chosen = NONE;
  let most = -Infinity;
  const near = tail < stopCount ? tail : next[tail] < stopCount ? next[tail] : NONE;
  for (let rank = -1; rank < perStop && near !== NONE; rank++) {
    const head = rank < 0 ? endOf(stopCount + below(routesEnd - stopCount)) : neighbours[near * perStop + rank];
    if (routeOf[head] === NONE || head === loose || head === tail) continue;
    const before = previous[head];
    const price = legCost(tail, head);
    if (price >= left || before === tail || successor[before] !== NONE) continue;
    const gain = legCost(before, head) - price;
    if (gain <= most || (chosen !== NONE && chance(tuning.chainBlink))) continue;
    chosen = head;
    most = gain;
  }
  return chosen;
}

/** Follows the new successors from each route's start. It declines if they close a loop or a truck may not drive them. */
function relink(links: i32): boolean {
  let routeCount = 0;
  let listed = 0;
  let missing = 0;
  for (let link = 0; link < links; link++) {
    const route = routeOf[chain[link]];
    if (includes(routes, routeCount, route)) continue;
    if (routeStops[route] === 0 && spare[typeOf[vehicleOf[route]]] < f64(links)) return false;
    missing += routeStops[route];
    for (let node = newNext(route); !isEnd(node); node = newNext(node)) {
      lists[listed++] = node < stopCount ? node : RELOAD;
      if (node < stopCount) missing--;
    }
    routes[routeCount++] = route;
    listEnds[routeCount] = listed;
  }
  if (missing > 0) return false;
  for (let index = 0; index < routeCount; index++) {
    if (!mayDrive(routes[index], lists.from(listEnds[index]), listEnds[index + 1] - listEnds[index], 0)) return false;
  }
  for (let index = 0; index < routeCount; index++) {
    rewrite(routes[index], lists.from(listEnds[index]), listEnds[index + 1] - listEnds[index]);
  }
  return true;
}

function newNext(node: i32): i32 {
  return successor[node] === NONE ? next[node] : successor[node];
}

function includes(list: Shorts, count: i32, wanted: i32): boolean {
  for (let index = 0; index < count; index++) if (list[index] === wanted) return true;
  return false;
}
