import type { ActionOf } from '@/domain/actions';
import type { Transaction } from '../store/transaction';
import { channelSubject, isUnanswered, subjectOf } from './entry';
import { appendEntry, openEntriesAbout, removeEntry } from './table';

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

/** For actions that set one thing, where only the last intent matters. */
export async function queueLastIntent(transaction: Transaction, wanted: ManagementAction): Promise<void> {
  let action = wanted;
  const dependencies =
    'channelId' in action ? await openEntriesAbout(transaction, channelSubject(action.channelId)) : [];
  for (const entry of await openEntriesAbout(transaction, subjectOf(action))) {
    if (entry.handedOver && isUnanswered(entry)) {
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
