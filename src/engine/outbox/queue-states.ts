import type { ActionOf, MarkAction } from '@/domain/actions/action';
import { isSameValue } from '@/domain/merging/reconcile';
import { SECOND } from '@/domain/primitives/time';
import { defaultSetting } from '@/domain/workspace/settings';
import { changeLocalSide } from '../conflicts/local-side';
import { isConflict } from '../conflicts/revisions';
import { nextDot } from '../store/meta';
import { readStoredSettings } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { channelSubject, isEntryOf, settingSubject, subjectOf, waitFor } from './entry';
import { appendEntry, entriesAbout, openEntriesAbout, removeEntry, saveEntry } from './table';

const SETTINGS_QUIET = 2 * SECOND;

export async function queueMark(transaction: Transaction, mark: MarkAction): Promise<void> {
  const earlier = await entriesAbout(transaction, subjectOf(mark));
  if (earlier.some((entry) => isEntryOf(entry, mark.kind) && entry.action.position >= mark.position)) return;
  // A later mark covers an earlier one, whether or not that arrives.
  for (const entry of earlier) removeEntry(transaction, entry);
  await appendEntry(transaction, mark);
}

export async function queueChannelChange(
  transaction: Transaction,
  action: ActionOf<'createChannel' | 'joinChannel' | 'leaveChannel'>,
): Promise<void> {
  let previous = (await openEntriesAbout(transaction, channelSubject(action.channelId))).at(-1);
  if (previous?.state === 'refused' && !isEntryOf(previous, 'createChannel')) {
    removeEntry(transaction, previous);
    previous = undefined;
  }
  if (previous?.action.kind === action.kind) return;
  if (previous && !previous.handedOver && isEntryOf(previous, 'leaveChannel'))
    return removeEntry(transaction, previous);
  await appendEntry(transaction, action, { dependsOn: previous ? [previous.id] : [] });
}

/** The base is read here, not from the screen, so that quick changes from any tab form one chain. */
export async function queueSetting(transaction: Transaction, key: string, value: unknown): Promise<void> {
  const now = transaction.environment.now();
  const details = { writtenAt: now, wait: waitFor(SETTINGS_QUIET, now) };

  const entries = await entriesAbout(transaction, settingSubject(key));
  for (const entry of entries) if (entry.state === 'refused') removeEntry(transaction, entry);
  const previous = entries
    .filter((entry) => isEntryOf(entry, 'setSetting'))
    .findLast(({ state }) => state !== 'refused');

  if (previous && isConflict(previous)) return changeLocalSide(transaction, previous, value);
  if (previous && !previous.handedOver) {
    if (isSameValue(value, previous.action.base.value)) removeEntry(transaction, previous);
    else saveEntry(transaction, { ...previous, ...details, action: { ...previous.action, value } });
    return;
  }

  const stored = (await readStoredSettings(transaction))[key] ?? { value: defaultSetting(key), version: {} };
  const base = previous ? { value: previous.action.value, version: previous.action.base.version } : stored;
  if (isSameValue(value, base.value)) return;
  await appendEntry(
    transaction,
    { kind: 'setSetting', key, value, base, dot: await nextDot(transaction) },
    { ...details, dependsOn: previous ? [previous.id] : [] },
  );
}
