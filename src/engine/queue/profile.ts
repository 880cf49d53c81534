import { subjectOf } from '@/domain/actions/action';
import { profileKeys, type ProfileAction } from '@/domain/actions/profile';
import { isEntryOf } from '../outbox/entry';
import { isConflict, localValueOf } from '../outbox/revisions';
import { entriesAbout } from '../outbox/table';
import { nextDot } from '../store/meta';
import { readRow, readStoredSettings } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { queueLatest } from './actions';
import { changeLocalSide } from './local-side';

/** Names the version that the person saw, so that the server overwrites no later one (G6). */
export async function queueProfileChange(transaction: Transaction, action: ProfileAction): Promise<void> {
  const previous = (await entriesAbout(transaction, subjectOf(action)))
    .filter((entry) => isEntryOf(entry, 'setName', 'setPicture'))
    .at(-1);
  if (previous && isConflict(previous)) return changeLocalSide(transaction, previous, localValueOf({ action }));

  const me = await readRow(transaction, 'person', transaction.environment.accountId);
  if (!previous && action.kind === 'setName' && action.name === me?.name) return;
  // An earlier change that still shows has hidden whatever the feed brought since.
  const hidden = previous?.state === 'refused' ? undefined : previous?.action.revision?.seen;
  const seen = hidden ?? (await readStoredSettings(transaction))[profileKeys[action.kind]]?.version ?? {};
  await queueLatest(transaction, { ...action, revision: { seen, dot: await nextDot(transaction) } });
}
