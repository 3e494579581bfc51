// Each node has two duration segments: its route up to it, and its route from it on. Any head joins any tail in
// constant time. A truck that would be late travels back in time instead, and that time warp is penalised
// (Nagata, Bräysy and Dullaert, 2010).
import { Doubles, doubles } from "../arrays";
import { nodeCount, windows } from "../instance";

@unmanaged
export class NodeTimes {
  /** The earliest departure from the node, and the time warp up to it. */
  departs: f64 = 0;
  warpBefore: f64 = 0;
  /** The latest start of service that adds no time warp, and the time warp from it on. */
  latest: f64 = 0;
  warpAfter: f64 = 0;
  /** The minutes of the leg out of it. */
  drive: f64 = 0;
  /** The node's own window and service. Those of a loading change with its vehicle and its trip's release. */
  opens: f64 = 0;
  closes: f64 = 0;
  service: f64 = 0;
}

const FIELDS = 8;
const working = doubles(windows ? nodeCount * FIELDS : 0);
const kept = doubles(windows ? nodeCount * FIELDS : 0);

export function timesAt(node: i32): NodeTimes {
  return entry(working, node);
}

/** As of the last commit. */
export function keptTimesAt(node: i32): NodeTimes {
  return entry(kept, node);
}

function entry(table: Doubles, node: i32): NodeTimes {
  return changetype<NodeTimes>(changetype<usize>(table) + node * FIELDS * 8);
}
