import { settingSubject } from '@/domain/actions/subjects';
import type { Conflict } from '@/domain/protocol/operations';
import { resolveSettings, type Settings } from '@/domain/workspace/settings';
import { isEntryOf, type Entry } from '../outbox/entry';
import { isConflict, localValueOf } from '../outbox/revisions';
import { entriesAbout, reissueEntry, saveEntry } from '../outbox/table';
import { readStoredSettings } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { absorbLaterRevisions } from './absorb';
import { catchUpRemoteSide } from './remote-side';
import { resolveConflict } from './resolve';

const STRATEGY_KEY = 'sync.onConflict';

/** Returns the strategy as the person sees it, so a change that still waits counts. */
async function readStrategy(transaction: Transaction): Promise<Settings[typeof STRATEGY_KEY]> {
  const waiting = (await entriesAbout(transaction, settingSubject(STRATEGY_KEY))).findLast((entry) =>
    isEntryOf(entry, 'setSetting'),
  );
  const stored = waiting ? { [STRATEGY_KEY]: waiting.action } : await readStoredSettings(transaction);
  return resolveSettings(stored)[STRATEGY_KEY];
}

/** Deals with a conflict by the person's strategy, or stores it for them to answer (G6). */
export async function handleConflict(transaction: Transaction, answered: Entry, conflict: Conflict): Promise<void> {
  const joined = await absorbLaterRevisions(transaction, answered);
  // The newest intent may merge where the first did not.
  if (joined !== answered) return reissueEntry(transaction, joined);

  const entry: Entry = { ...answered, state: 'conflict', conflict, wait: undefined, failure: { class: 'conflict' } };
  const strategy = await readStrategy(transaction);
  saveEntry(transaction, entry);
  if (!isConflict(entry)) return;
  if (strategy === 'ask') return catchUpRemoteSide(transaction, entry);

  const localWins = strategy === 'local' || (strategy === 'newest' && conflict.localChangedAt > conflict.changedAt);
  await resolveConflict(transaction, entry, localWins && !conflict.deleted ? localValueOf(entry) : conflict.value);
}
