/** What a column can be, in each kind of table. The heading of a `distance`, `time`, `cost` or `rule` leaves its use open. */
export interface Roles {
  readonly stops:
    | "name"
    | "id"
    | "x"
    | "y"
    | "latitude"
    | "longitude"
    | "coordinates"
    | "demand"
    | "pickup"
    | "earliest"
    | "latest"
    | "window"
    | "service"
    | "release"
    | "type"
    | "needs"
    | "trucks"
    | "rule"
    | "priority"
    | "skipCost"
    | "address"
    | "phone"
    | "notes"
    | "order"
    | "date"
    | "sequence"
    | "arrival"
    | "capacity"
    | "distance"
    | "time"
    | "cost"
    | "unrelated";
  readonly fleet:
    | "name"
    | "id"
    | "capacity"
    | "count"
    | "fixedCost"
    | "costPerDistance"
    | "costPerHour"
    | "start"
    | "end"
    | "trips"
    | "earliest"
    | "latest"
    | "window"
    | "maxDistance"
    | "maxDuration"
    | "maxStops"
    | "has"
    | "speed"
    | "notes"
    | "cost"
    | "unrelated";
  readonly legs: "from" | "to" | "distance" | "time" | "cost" | "unrelated";
  /** The user's own routes. */
  readonly plan: "trip" | "truck" | "truckType" | "sequence" | "stop" | "id" | "figure";
}

export type TableKind = keyof Roles;

export type SheetKind = "distances" | "times" | "stops" | "orders" | "depots" | "fleet" | "results" | "settings";

export const UNITS = [
  "km",
  "m",
  "mi",
  "hours",
  "minutes",
  "seconds",
  "kg",
  "t",
  "lb",
  "m3",
  "l",
  "pallets",
  "items",
] as const;
export type Unit = (typeof UNITS)[number];

/** What a load is measured in. A demand and a capacity of one kind belong together. */
export type ProductKind = "weight" | "volume" | "pallets" | "items";

/**
 * "exact": every word was understood. "partial": other words stand beside those that were.
 * "weak": the words are ambiguous, or suit another role better, so the values must decide.
 */
export type Strength = "exact" | "partial" | "weak";

export interface Candidate<Role> {
  readonly role: Role;
  readonly strength: Strength;
  readonly unit?: Unit;
}
