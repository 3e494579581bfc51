import manifest from "../../../package.json";
import { refusal } from "../../input/errors";
import { ifTyped, parsePositive } from "../../input/options";
import { geocoderFor, GEOCODERS, needsKey, routerFor, ROUTERS, type Access, type Choice } from "../../roads/choice";
import { ServiceError, type Geocoder, type Router } from "../../roads/service";
import { KEY_VARIABLE, type RoadFlags } from "./flags";

export interface Services {
  readonly router?: Router;
  readonly geocoder?: Geocoder;
  /** A file from `tyagi distances`, named in place of a router. */
  readonly saved?: string;
}

export function servicesOf({ roads, addresses, timeout }: RoadFlags): Services {
  const access: Access = {
    key: process.env[KEY_VARIABLE],
    userAgent: `Tyagi/${manifest.version} (truck routing)`,
    timeout: ifTyped(timeout, (text) => parsePositive(text, "--timeout")),
  };
  const saved = roads !== undefined && /\.xlsx$/i.test(roads) && !roads.includes("://") ? roads : undefined;
  const finder = addresses === true ? (roads ?? "") : addresses;
  try {
    return {
      saved,
      router:
        roads === undefined || saved
          ? undefined
          : routerFor(choiceOf(roads, ROUTERS, "--roads takes osrm:URL or openrouteservice", access), access),
      geocoder:
        finder === undefined
          ? undefined
          : geocoderFor(
              choiceOf(finder, GEOCODERS, "--addresses takes nominatim:URL or openrouteservice", access),
              access,
            ),
    };
  } catch (error) {
    throw error instanceof ServiceError ? refusal(error.message) : error;
  }
}

/** What was typed is not repeated, in case it holds a key. */
function choiceOf<Kind extends string>(
  text: string,
  kinds: Record<Kind, unknown>,
  usage: string,
  { key }: Access,
): Choice<Kind> {
  const [name, ...url] = text.trim().split(":");
  const kind = (Object.keys(kinds) as Kind[]).find((each) => each === name.toLowerCase());
  if (!kind) throw refusal(`${usage}. There is no default server.`);
  const choice = { kind, url: url.join(":") };
  if (needsKey(choice) && !key?.trim())
    throw refusal(`openrouteservice needs your key, from account.heigit.org. Put it in the variable ${KEY_VARIABLE}.`);
  return choice;
}
