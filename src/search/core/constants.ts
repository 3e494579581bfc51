// The one file of the core that the rest of the search imports.

export const NONE = -1;
/** In a list of a route's stops: the truck reloads here. */
export const RELOAD = -2;

/** A limit that is never reached. Unlike Infinity, it can go through arithmetic. */
export const NEVER = 1e300;

// The limits that the search may break for a while, each under its own penalty weight.
export const LOAD = 0;
export const TIME = 1;
export const LENGTH = 2;
export const ROAD = 3;
export const LIMITS = 4;
