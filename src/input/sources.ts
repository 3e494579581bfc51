import type { Area, Grid, Ref } from "./cells/grid";

/** The cells behind one figure. An order of several lines has several. */
export interface Source {
  readonly cells: readonly Ref[];
  /**
   * The figure is the sum of the cells' numbers times `scale`, plus `offset`; a time as Excel holds it counts days.
   * Absent when no such sum gives it, as with a window in one cell.
   */
  readonly conversion?: { readonly scale: number; readonly offset: number };
}

export type Geometry = "straight" | "rounded" | "great-circle";

/** A distance that is worked out from the x and y (longitude and latitude) of two locations. */
export interface Measured {
  readonly geometry: Geometry;
  readonly from: readonly [Source, Source];
  readonly to: readonly [Source, Source];
}

/** A figure with no source was typed, is a default, or is a load of a split order. */
export interface PlaceSources {
  readonly earliest?: Source;
  readonly latest?: Source;
  readonly service?: Source;
  /** The first cell of each of the user's own lines for it. */
  readonly lines: readonly Ref[];
  /** Its text in each of the `carried` columns. */
  readonly carried: readonly string[];
}

export interface StopSources extends PlaceSources {
  /** By product. */
  readonly demand: readonly (Source | undefined)[];
  readonly pickup: readonly (Source | undefined)[];
  readonly release?: Source;
  readonly skipCost?: Source;
}

export interface VehicleTypeSources {
  /** By product. */
  readonly capacity: readonly (Source | undefined)[];
  readonly fixedCost?: Source;
  readonly costPerDistance?: Source;
  readonly costPerHour?: Source;
  readonly earliest?: Source;
  readonly latest?: Source;
  readonly maxDistance?: Source;
  readonly maxDuration?: Source;
  readonly maxStops?: Source;
}

/** A column of the user's that goes to the drivers' sheet as it is. */
export interface CarriedColumn {
  readonly heading: string;
  readonly role: "address" | "phone" | "order" | "notes";
}

/** As they are shown beside a figure: "km", "kg". Undefined where the input does not say. */
export interface Units {
  readonly distance?: string;
  /** By product. */
  readonly loads: readonly (string | undefined)[];
}

/** The cells behind a problem. Its lists run alongside the problem's own. */
export interface Sources {
  readonly shape: "matrix" | "list" | "coordinates";
  /** False when the names are our own P0, P1 and so on. */
  readonly named: boolean;
  /** By location: its position among the user's places, some of which may have been left out. */
  readonly listed: readonly number[];
  /** Between two locations. */
  readonly distance: (from: number, to: number) => Source | Measured;
  /** Between two locations, when a table gives them. */
  readonly travelTime?: (from: number, to: number) => Source;
  readonly depots: readonly PlaceSources[];
  readonly stops: readonly StopSources[];
  readonly fleet: readonly VehicleTypeSources[];
  readonly carried: readonly CarriedColumn[];
  readonly units: Units;
  /** Everything that was read. */
  readonly areas: readonly { readonly title: string; readonly area: Area }[];
}

export function sourceAt(cell: Ref, scale = 1, offset = 0): Source {
  return { cells: [cell], conversion: { scale, offset } };
}

/** The grids that were read. */
export function gridsOf({ areas }: Sources): Grid[] {
  return [...new Set(areas.map(({ area }) => area.grid))];
}
