import { settingSubject } from '@/domain/actions/subjects';
import { isSameValue } from '@/domain/merging/reconcile';
import { SECOND } from '@/domain/primitives/time';
import { defaultSetting, settingKeys } from '@/domain/workspace/settings';
import { waitFor } from '../base/wait';
import { isEntryOf } from '../outbox/entry';
import { isConflict } from '../outbox/revisions';
import { appendEntry, entriesAbout, removeEntry, saveEntry } from '../outbox/table';
import { nextDot } from '../store/meta';
import { readStoredSettings } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { changeLocalSide } from './local-side';

const SETTINGS_QUIET = 2 * SECOND;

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

/** The person's profile stays. */
export async function queueDefaultSettings(transaction: Transaction): Promise<void> {
  for (const key of settingKeys)
    if (!key.startsWith('profile.')) await queueSetting(transaction, key, defaultSetting(key));
}
