import type { ActionOf } from '@/domain/actions/action';
import type { Transaction } from '../store/transaction';
import { channelSubject, isUnanswered, subjectOf, type Entry } from './entry';
import { appendEntry, openEntriesAbout, readEntries, removeEntry } from './table';

export type ManagementAction = ActionOf<
  | 'renameChannel'
  | 'setTopic'
  | 'archiveChannel'
  | 'muteChannel'
  | 'setMember'
  | 'setName'
  | 'setPicture'
  | 'setPresence'
>;

/** A channel that was reopened and then written in has to be open for that, whatever comes after. */
async function makesWayForOthers(transaction: Transaction, { action, order }: Entry): Promise<boolean> {
  if (action.kind !== 'archiveChannel' || action.archived) return false;
  return (await readEntries(transaction)).some(
    (later) => later.order > order && 'channelId' in later.action && later.action.channelId === action.channelId,
  );
}

/** For actions that set one thing, where only the last intent matters. */
export async function queueLastIntent(transaction: Transaction, wanted: ManagementAction): Promise<void> {
  let action = wanted;
  const dependencies =
    'channelId' in action ? await openEntriesAbout(transaction, channelSubject(action.channelId)) : [];
  for (const entry of await openEntriesAbout(transaction, subjectOf(action))) {
    if (isUnanswered(entry) && (entry.handedOver || (await makesWayForOthers(transaction, entry)))) {
      dependencies.push(entry);
      continue;
    }
    removeEntry(transaction, entry);
    // The server never saw the value that this one began from.
    if (entry.state === 'waiting' && 'base' in action && 'base' in entry.action)
      action = { ...action, base: entry.action.base as string | null };
  }
  await appendEntry(transaction, action, {
    dependsOn: dependencies.filter(({ action }) => action.kind !== 'leaveChannel').map(({ id }) => id),
  });
}
