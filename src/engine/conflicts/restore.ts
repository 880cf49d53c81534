import type { Versioned } from '@/domain/merging/reconcile';
import { isEntryOf, messageSubject } from '../outbox/entry';
import { queueEdit, queueSendOfText, type MessageTarget } from '../outbox/queue-messages';
import { queueProfileChange } from '../outbox/queue-profile';
import { queueSetting } from '../outbox/queue-states';
import { entriesAbout } from '../outbox/table';
import { findHeldMessage } from '../store/pages';
import type { ShelvedMessage } from '../store/schema';
import { shelve } from '../store/shelf';
import type { Transaction } from '../store/transaction';

/** As the timeline shows it. Undefined if the device does not hold the message. */
async function readText(transaction: Transaction, target: MessageTarget): Promise<Versioned<string> | undefined> {
  const waiting = (await entriesAbout(transaction, messageSubject(target.messageId)))
    .filter((entry) => isEntryOf(entry, 'editMessage'))
    .findLast(({ state }) => state !== 'refused');
  if (waiting) return { value: waiting.action.text, version: waiting.action.base.version };
  const row = await findHeldMessage(transaction, target.channelId, target.messageId);
  return row && { value: row.text, version: row.version };
}

async function restoreText(transaction: Transaction, shelved: ShelvedMessage): Promise<void> {
  const { channelId, text, versionOf } = shelved;
  if (!versionOf) return queueSendOfText(transaction, channelId, text);
  const { messageId, keptText } = versionOf;
  // With an empty version, the server merges or asks if the text is no longer the one that was kept.
  const base = (await readText(transaction, { channelId, messageId })) ?? { value: keptText, version: {} };
  if (base.value === text) return;
  await queueEdit(transaction, { channelId, messageId }, { text, base });
  if (base.value) shelve(transaction, { ...shelved, text: base.value, versionOf: { messageId, keptText: text } });
}

/** Puts the losing side of a conflict in effect after all. A text that it replaces is set aside in its turn. */
export async function restoreShelfItem(transaction: Transaction, id: string): Promise<void> {
  const content = (await transaction.get('shelf', id))?.content;
  if (!content || content.kind === 'damaged') return;
  transaction.delete('shelf', id);
  if (content.kind === 'setting') await queueSetting(transaction, content.key, content.value);
  else if (content.kind === 'profile') await queueProfileChange(transaction, content.action);
  else await restoreText(transaction, content);
}
