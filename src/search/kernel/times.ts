// The fields of a node in the table of times, at `node * FIELDS + field`.
//
// Each node has two duration segments: its route up to it, and its route from it on. Any head joins any tail in
// constant time. A truck that would be late travels back in time instead, and that time warp is penalised
// (Nagata, Bräysy and Dullaert, 2010).

/** The earliest departure from the node, and the time warp up to it. */
export const DEPARTS = 0;
export const WARP_BEFORE = 1;
/** The latest start of service that adds no time warp, and the time warp from it on. */
export const LATEST = 2;
export const WARP_AFTER = 3;
/** The minutes of the leg out of it. */
export const DRIVE = 4;
/** The node's own window and service. Those of a loading change with its vehicle and its trip's release. */
export const OPENS = 5;
export const CLOSES = 6;
export const SERVICE = 7;
export const FIELDS = 8;
