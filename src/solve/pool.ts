import type { Problem } from "../model/problem";
import type { Engine } from "./engine";
import type { EngineWorker, WorkerFactory } from "./workers";

/** The workers of one run. */
export class Pool {
  /** Rejects when any worker dies. It never resolves. */
  readonly lost: Promise<never>;
  /** Some worker could not start, and shares the caller's thread. */
  local = false;
  /** Makes `lost` reject. */
  fail: (error: unknown) => void = () => undefined;
  private readonly workers: Promise<EngineWorker>[] = [];

  constructor(private readonly startWorker: WorkerFactory) {
    this.lost = new Promise((_, reject) => (this.fail = reject));
    this.lost.catch(() => undefined);
  }

  /** A new engine, loaded with a problem and the stops to be served. */
  async engineFor(problem: Problem, stops: readonly number[]): Promise<Engine> {
    const starting = this.startWorker();
    this.workers.push(starting);
    const { engine, lost, local = false } = await starting;
    lost.catch(this.fail);
    this.local ||= local;
    await engine.load(problem, stops);
    return engine;
  }

  terminateAll(): void {
    for (const worker of this.workers) worker.then((started) => started.terminate(), this.fail);
  }
}
