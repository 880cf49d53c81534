import { cutoffOf, daysInForce } from '@/domain/workspace/retention';
import { readRow } from './rows';
import { keysStartingWith, rowKey } from './keys';
import type { Transaction } from './transaction';

/** What arrived in a channel before `before` has expired, by a rule of so many days. */
export interface Cutoff {
  days: number;
  before: number;
}

/** By channel, for those with a rule in force, as far as the device has heard and by its own clock less `margin`. */
export async function readCutoffs(transaction: Transaction, margin: number): Promise<Map<string, Cutoff>> {
  const [workspace] = await transaction.values('rows', keysStartingWith(rowKey('workspace', '')));
  const rule = workspace?.kind === 'workspace' ? workspace.retention : undefined;
  const channels = await Promise.all(
    (await transaction.keys('channels')).map((id) => readRow(transaction, 'channel', id)),
  );
  const cutoffs = new Map<string, Cutoff>();
  for (const channel of channels) {
    const days = channel && daysInForce(rule, channel.retention);
    if (days) cutoffs.set(channel.id, { days, before: cutoffOf(days, transaction.environment.now() - margin) });
  }
  return cutoffs;
}
