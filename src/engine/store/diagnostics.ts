import { readMeta } from './meta';
import type { Diagnostics, LogEvent } from './schema';
import type { Transaction } from './transaction';

const MAX_LOG_LINES = 200;

export async function readDiagnostics(transaction: Transaction): Promise<Diagnostics> {
  return (await readMeta(transaction, 'diagnostics')) ?? { counts: {}, log: [], lastSyncAt: null };
}

/** `detail` holds kinds, codes and counts only, never anything that a person wrote, so the log can be passed on. */
export async function logEvent(transaction: Transaction, event: LogEvent, detail = ''): Promise<void> {
  const { counts, log, lastSyncAt } = await readDiagnostics(transaction);
  transaction.put('meta', 'diagnostics', {
    lastSyncAt,
    counts: { ...counts, [event]: (counts[event] ?? 0) + 1 },
    log: [...log.slice(1 - MAX_LOG_LINES), { at: transaction.environment.now(), event, detail }],
  });
}

export async function recordSyncTime(transaction: Transaction): Promise<void> {
  transaction.put('meta', 'diagnostics', {
    ...(await readDiagnostics(transaction)),
    lastSyncAt: transaction.environment.now(),
  });
}
