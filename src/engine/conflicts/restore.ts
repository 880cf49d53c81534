import { messageSubject } from '@/domain/actions/subjects';
import type { Versioned } from '@/domain/merging/reconcile';
import { isEntryOf } from '../outbox/entry';
import { entriesAbout } from '../outbox/table';
import { queueEdit, queueSendOfText, type MessageTarget } from '../queue/messages';
import { queueProfileChange } from '../queue/profile';
import { queueSetting } from '../queue/settings';
import { findHeldMessage } from '../store/pages';
import { keepRecoverable } from '../store/recoverable';
import type { RecoverableMessage } from '../store/schema';
import type { Transaction } from '../store/transaction';

/** Returns the text as the timeline shows it, or undefined if the device does not hold the message. */
async function readText(transaction: Transaction, target: MessageTarget): Promise<Versioned<string> | undefined> {
  const waiting = (await entriesAbout(transaction, messageSubject(target.messageId)))
    .filter((entry) => isEntryOf(entry, 'editMessage'))
    .findLast(({ state }) => state !== 'refused');
  if (waiting) return { value: waiting.action.text, version: waiting.action.base.version };
  const row = await findHeldMessage(transaction, target.channelId, target.messageId);
  return row && { value: row.text, version: row.version };
}

async function restoreText(transaction: Transaction, kept: RecoverableMessage): Promise<void> {
  const { channelId, text, versionOf } = kept;
  if (!versionOf) return queueSendOfText(transaction, { channelId, text });
  const { messageId, keptText } = versionOf;
  // With an empty version, the server merges or asks if the text is no longer the one that was kept.
  const base = (await readText(transaction, { channelId, messageId })) ?? { value: keptText, version: {} };
  if (base.value === text) return;
  await queueEdit(transaction, { channelId, messageId }, { text, base });
  if (base.value) keepRecoverable(transaction, { ...kept, text: base.value, versionOf: { messageId, keptText: text } });
}

/** Puts the losing side of a conflict in effect after all. A text that it replaces is set aside in its turn. */
export async function recover(transaction: Transaction, id: string): Promise<void> {
  const content = (await transaction.get('shelf', id))?.content;
  if (!content || content.kind === 'damaged') return;
  transaction.delete('shelf', id);
  if (content.kind === 'setting') await queueSetting(transaction, content.key, content.value);
  else if (content.kind === 'profile') await queueProfileChange(transaction, content.action);
  else await restoreText(transaction, content);
}
