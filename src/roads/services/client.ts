import * as v from "valibot";
import { counted } from "../../model/words";
import { DEFAULT_TIMEOUT, ServiceError, type Service, type Watch } from "../service";

export interface Clock {
  /** In seconds. */
  now(): number;
  sleep(seconds: number, signal?: AbortSignal): Promise<void>;
}

export interface Connection {
  /** Without a closing slash. */
  readonly url: string;
  readonly key?: string;
  /** A browser names us by its Referer instead. */
  readonly userAgent?: string;
  /** Seconds to wait for each reply. */
  readonly timeout?: number;
  readonly clock?: Clock;
}

export interface Reply {
  readonly status: number;
  /** Undefined unless it is JSON. */
  readonly body: unknown;
  readonly retryAfter?: number;
}

/** Seconds before each further try. A limit on the rate may take a full minute to lift. */
const WAITS = { afterFailure: [1, 3], afterLimit: [5, 20, 60] };
/** A server that asks for a longer wait is taken to be out of quota. */
const LONGEST_WAIT = 120;
const PASSING_FAULTS = [408, 502, 503, 504];

const WALL_CLOCK: Clock = {
  now: () => performance.now() / 1000,
  sleep: (seconds, signal) =>
    new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", wake);
        resolve();
      };
      const timer = setTimeout(wake, signal?.aborted ? 0 : Math.ceil(seconds * 1000));
      signal?.addEventListener("abort", wake);
    }),
};

/** When the latest requests to each address ended. It outlives a client, so that a second job keeps to the rate too. */
const history = new Map<string, number[]>();

/** The only code that sends anything: one request at a time, at the service's rate, with a bounded number of tries. */
export class Client {
  readonly host: string;
  private readonly clock: Clock;

  constructor(
    private readonly connection: Connection,
    private readonly rate?: Service["rate"],
  ) {
    this.host = new URL(connection.url).host;
    this.clock = connection.clock ?? WALL_CLOCK;
  }

  /** Gets the path, or posts `json` to it. Replies that mean the same from every service are thrown as errors. */
  async send(path: string, watch: Watch, json?: object): Promise<Reply> {
    for (let retry = 0; ; retry++) {
      await this.keepToRate(watch);
      const reply = await this.sendOnce(path, watch, json);
      const wait = waitAfter(reply, retry);
      if (wait !== undefined) await this.wait(wait, watch);
      else if (reply instanceof ServiceError) throw reply;
      else return this.screened(reply);
    }
  }

  /** The body of a good reply, in the shape that was expected. */
  read<Schema extends v.GenericSchema>(reply: Reply, schema: Schema): v.InferOutput<Schema> {
    if (reply.status !== 200) throw this.refusal(reply);
    const parsed = v.safeParse(schema, reply.body, { abortEarly: true });
    if (parsed.success) return parsed.output;
    throw new ServiceError(
      "malformed",
      `${this.host} sent a reply that is empty or cannot be understood. Check the kind of service and its address.`,
    );
  }

  tooBig(): ServiceError {
    return new ServiceError("too big", `${this.host} finds even a small request too large. Ask whoever runs it.`);
  }

  private async sendOnce(path: string, { signal }: Watch, json?: object): Promise<Reply | ServiceError> {
    const { url, key, userAgent, timeout = DEFAULT_TIMEOUT } = this.connection;
    if (signal?.aborted) throw stopped();
    const request = new AbortController();
    const abort = (): void => request.abort();
    const timer = setTimeout(abort, timeout * 1000);
    signal?.addEventListener("abort", abort);
    try {
      const response = await fetch(url + path, {
        method: json ? "POST" : "GET",
        body: json && JSON.stringify(json),
        headers: {
          ...(json && { "Content-Type": "application/json" }),
          ...(key && { Authorization: key }),
          ...(userAgent && { "User-Agent": userAgent }),
        },
        // The user agreed to this host, and not to one that it may point to.
        redirect: "manual",
        credentials: "omit",
        referrerPolicy: "origin",
        signal: request.signal,
      });
      const body = parseJson(await response.text());
      return { status: response.status, body, retryAfter: secondsUntil(response.headers.get("Retry-After")) };
    } catch {
      if (signal?.aborted) throw stopped();
      if (request.signal.aborted)
        return new ServiceError("timeout", `${this.host} gave no reply in ${counted(timeout, "second")}. Try later.`);
      // A browser hides a refusal that lacks CORS headers, as that of a wrong key may.
      const suspects = key ? "the network, your key and its quota" : "its address and the network";
      return new ServiceError("unreachable", `${this.host} could not be reached. Check ${suspects}.`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
      if (this.rate) history.set(url, [...(history.get(url) ?? []), this.clock.now()].slice(-this.rate.requests));
    }
  }

  private async keepToRate(watch: Watch): Promise<void> {
    const latest = history.get(this.connection.url) ?? [];
    if (!this.rate || latest.length < this.rate.requests) return;
    await this.wait(latest[0] + this.rate.seconds - this.clock.now(), watch);
  }

  private async wait(seconds: number, { signal, onWait }: Watch): Promise<void> {
    if (seconds > 1) onWait?.(Math.ceil(seconds));
    if (seconds > 0) await this.clock.sleep(seconds, signal);
  }

  private screened(reply: Reply): Reply {
    if (reply.status === 413 || reply.status === 414) throw this.tooBig();
    if (reply.status === 429)
      throw new ServiceError("quota", `${this.host} takes no more requests for now. Try later.`);
    // A browser gives a redirection the status 0.
    if (reply.status === 0 || (reply.status >= 300 && reply.status < 400))
      throw new ServiceError("refused", `${this.host} points to another address. Give that address itself.`);
    return reply;
  }

  private refusal({ status, body }: Reply): ServiceError {
    const { key } = this.connection;
    const said = v.safeParse(COMPLAINT, body);
    const words = said.success && (key ? said.output.replaceAll(key, "…") : said.output).slice(0, 200);
    const answer = `${this.host} answered with error ${status}${words ? `, "${words}"` : ""}.`;
    if (status >= 500) return new ServiceError("refused", `${answer} Try later.`);
    if (status === 403 && key)
      return new ServiceError("quota", `${answer} Either the day's quota is used up, or the key is wrong.`);
    if (status === 401 || status === 403)
      return new ServiceError("key", `${answer} ${key ? "Check your key." : "Ask whoever runs it for access."}`);
    return new ServiceError("refused", `${answer} Check its address, and that its map covers your places.`);
  }
}

const MESSAGE = v.pipe(
  v.object({ message: v.string() }),
  v.transform(({ message }) => message),
);

/** The services give their reason as `message`, `error` or `error.message`. */
const COMPLAINT = v.union([
  MESSAGE,
  v.pipe(
    v.object({ error: v.union([v.string(), MESSAGE]) }),
    v.transform(({ error }) => error),
  ),
]);

/** Seconds to wait before another try; undefined if there should be none. */
function waitAfter(reply: Reply | ServiceError, retry: number): number | undefined {
  if (reply instanceof ServiceError) return WAITS.afterFailure.at(retry);
  const waits =
    reply.status === 429 ? WAITS.afterLimit : PASSING_FAULTS.includes(reply.status) ? WAITS.afterFailure : [];
  const wait = retry < waits.length ? (reply.retryAfter ?? waits[retry]) : Infinity;
  return wait <= LONGEST_WAIT ? wait : undefined;
}

/** Retry-After holds seconds or a date. */
function secondsUntil(header: string | null): number | undefined {
  if (!header) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : seconds;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function stopped(): ServiceError {
  return new ServiceError("stopped", "Stopped.");
}
