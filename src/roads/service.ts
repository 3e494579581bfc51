import type { Position } from "../model/problem";

/** Seconds to wait for each reply. */
export const DEFAULT_TIMEOUT = 30;

/** Rows are sources and columns destinations. Null stands for no route. */
export interface Legs {
  readonly metres: readonly (readonly (number | null)[])[];
  readonly seconds: readonly (readonly (number | null)[])[];
  /** For each source, the metres to the road where its legs begin; null if no road is near. */
  readonly offRoad: readonly (number | null)[];
}

export interface Match {
  readonly position: Position;
  /** The address as the service knows it. */
  readonly label: string;
  /** "similar" is a building that may not be the one asked for; "several" means that another, far off, fits as well. */
  readonly quality: "exact" | "estimated" | "similar" | "several" | "street" | "area";
}

/** Lets the caller stop a request, and hear of long waits. */
export interface Watch {
  readonly signal?: AbortSignal;
  readonly onWait?: (seconds: number) => void;
}

export interface Service {
  readonly host: string;
  /** Its name and host, which tell its figures from those of any other. */
  readonly title: string;
  /** To be shown wherever its data is. */
  readonly credit: string;
  /** What its owners ask of users, beyond what the client keeps to by itself. */
  readonly terms?: string;
  /** The most requests that may be sent in so many seconds. */
  readonly rate?: { readonly requests: number; readonly seconds: number };
}

/** The line that stands with a service's data. */
export function sourceOf({ title, credit }: Service): string {
  return `From ${title}. ${credit}.`;
}

export interface RequestSize {
  /** Sources times destinations. */
  readonly legs: number;
  /** Sources plus destinations. */
  readonly points: number;
}

export interface Router extends Service {
  readonly largestTable: RequestSize;
  readonly mostWaypoints: number;
  table(sources: readonly Position[], destinations: readonly Position[], watch: Watch): Promise<Legs>;
  /** The line driven through the waypoints; undefined if there is no route. */
  line(waypoints: readonly Position[], watch: Watch): Promise<Position[] | undefined>;
}

export interface Geocoder extends Service {
  find(address: string, watch: Watch): Promise<Match | undefined>;
}

/** A service did not give what was asked for. The message is for the user, and never holds a key. */
export class ServiceError extends Error {
  override readonly name = "ServiceError";

  constructor(
    readonly code:
      "address" | "key" | "unreachable" | "timeout" | "quota" | "too big" | "refused" | "malformed" | "stopped",
    message: string,
  ) {
    super(message);
  }
}
