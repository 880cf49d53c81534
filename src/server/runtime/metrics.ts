import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { SECOND } from '@/domain/primitives/time';
import { OUTCOMES, type OperationResult } from '@/domain/protocol/operations';

/** What this process has done. No label names a person, a channel or a workspace. */
export class Metrics {
  readonly registry = new Registry();
  readonly sockets = new Gauge(this.#named('sockets', 'Open sockets of signed-in callers.'));
  readonly uploadBytes = new Counter(this.#named('upload_bytes_total', 'Bytes of uploads received.'));
  readonly #operations = new Counter({
    ...this.#named('operations_total', 'Operations answered, repeats included.'),
    labelNames: ['result'],
  });
  readonly #conflicts = new Counter(this.#named('conflicts_total', 'Clashes that the server could not merge.'));
  readonly #syncLag = new Histogram({
    ...this.#named('sync_lag_seconds', 'How long the oldest operation of each batch had waited on its device.'),
    buckets: [0.1, 1, 10, 60, 600, 3_600, 86_400, 604_800],
  });

  constructor() {
    for (const outcome of OUTCOMES) this.countOperations(outcome, 0);
  }

  countOperations(outcome: OperationResult['outcome'], count: number): void {
    this.#operations.inc({ result: outcome.toLowerCase() }, count);
    if (outcome === 'CONFLICT') this.#conflicts.inc(count);
  }

  countBatch(operations: { age: number }[], results: OperationResult[]): void {
    for (const outcome of OUTCOMES)
      this.countOperations(outcome, results.filter((result) => result.outcome === outcome).length);
    this.#syncLag.observe(Math.min(Number.MAX_SAFE_INTEGER, Math.max(...operations.map(({ age }) => age))) / SECOND);
  }

  #named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `waypost_${name}`, help, registers: [this.registry] };
  }
}
