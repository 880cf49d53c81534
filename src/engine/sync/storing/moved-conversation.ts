import { composerOfUpload } from '../../files/composer-key';
import { readOptions, updateOptions } from '../../store/meta';
import type { Transaction } from '../../store/transaction';

/** Takes what lies in the composers of a direct conversation to the one that a merge has moved it into. */
export async function moveUnsent(transaction: Transaction, fromId: string, toId: string): Promise<void> {
  const isMoving = (key: string): boolean => key.startsWith(fromId);
  const moved = (key: string): string => key.replace(fromId, toId);
  for (const key of (await transaction.keys('drafts')).filter(isMoving)) {
    const both = [await transaction.get('drafts', moved(key)), await transaction.get('drafts', key)];
    const { replyTo, ...draft } = { ...both[1], ...both[0] };
    transaction.delete('drafts', key);
    transaction.put('drafts', moved(key), {
      ...draft,
      text: both.flatMap((each) => each?.text || []).join('\n'),
      mentions: both.flatMap((each) => each?.mentions ?? []),
      replyTo: replyTo ? { id: replyTo.id, position: null } : null,
    });
  }
  for (const key of (await transaction.keys('recordings')).filter(isMoving)) {
    const part = await transaction.get('recordings', key);
    transaction.delete('recordings', key);
    if (part) transaction.put('recordings', moved(key), part);
  }
  for (const upload of await transaction.values('uploads'))
    if (upload.channelId === fromId && !upload.messageId)
      transaction.put('uploads', upload.id, {
        ...upload,
        channelId: toId,
        composerKey: moved(composerOfUpload(upload)),
      });
  const { keptChannels } = await readOptions(transaction);
  if (keptChannels.includes(fromId))
    await updateOptions(transaction, { keptChannels: [...new Set(keptChannels.map(moved))] });
}
