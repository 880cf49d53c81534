import type { Row } from '@/domain/rows/row';
import { channelOfComposer } from '../files/composer-key';
import { isInComposer } from '../files/upload';
import { readOptions, updateOptions } from '../store/meta';
import { readRow } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { countsAsWaiting } from './entry';
import { readEntries } from './table';

// A private channel leaves the device with its membership (G9). Only its name stays, to label the person's own work.

async function channelsWithOwnWork(transaction: Transaction): Promise<Set<string>> {
  const [entries, drafted, uploads, shelf] = await Promise.all([
    readEntries(transaction),
    transaction.keys('drafts'),
    transaction.values('uploads'),
    transaction.values('shelf'),
  ]);
  const work = [
    ...entries.filter((entry) => entry.state !== 'accepted' && countsAsWaiting(entry)).map(({ action }) => action),
    ...uploads.filter(isInComposer),
    ...shelf.map(({ content }) => content),
  ];
  return new Set([
    ...drafted.map(channelOfComposer),
    ...work.flatMap((each) => ('channelId' in each ? each.channelId : [])),
  ]);
}

/** Takes rows that the device has just dropped. */
export async function keepFormerChannelNames(transaction: Transaction, dropped: Row[]): Promise<void> {
  const channels = dropped.filter((row) => row.kind === 'channel').filter(({ participants }) => !participants);
  if (channels.length === 0) return;
  const needed = await channelsWithOwnWork(transaction);
  for (const { id, name } of channels) {
    if (!needed.has(id) || (await readRow(transaction, 'membership', id))?.active !== false) continue;
    if (await readRow(transaction, 'channel', id)) continue;
    const { formerChannels } = await readOptions(transaction);
    await updateOptions(transaction, { formerChannels: { ...formerChannels, [id]: name } });
  }
}

/** Drops a name once no work needs it, the person is back in the channel, or the device has lost its workspace. */
export async function pruneFormerChannelNames(transaction: Transaction): Promise<void> {
  const names = Object.entries((await readOptions(transaction)).formerChannels);
  if (names.length === 0) return;
  const needed = await channelsWithOwnWork(transaction);
  const memberships = await Promise.all(names.map(([id]) => readRow(transaction, 'membership', id)));
  const kept = names.filter(([id], index) => needed.has(id) && memberships[index]?.active === false);
  if (kept.length < names.length) await updateOptions(transaction, { formerChannels: Object.fromEntries(kept) });
}
