import type { Command } from "commander";
import { DEFAULT_TIMEOUT } from "../../roads/service";

/** A key on a command line would stay in the shell's history. */
export const KEY_VARIABLE = "ORS_API_KEY";

export interface RoadFlags {
  readonly roads?: string;
  /** True when it names no service, and so means that of --roads. */
  readonly addresses?: string | true;
  readonly timeout?: string;
}

export function addRoadOptions(command: Command): Command {
  return command
    .optionsGroup("Roads and addresses (nothing is sent without these):")
    .option("--roads <service>", `osrm:URL, openrouteservice (key in ${KEY_VARIABLE}), or a file from tyagi distances`)
    .option("--addresses [service]", "find coordinates with nominatim:URL or openrouteservice")
    .option("--timeout <seconds>", `how long to wait for each reply (default: ${DEFAULT_TIMEOUT})`);
}
