import { keepUnfinishedEdit, readUnfinishedEdits } from '@/browser/storage/unfinished-edits';
import { channelOfComposer } from '@/engine/files/composer-key';
import { isInComposer, uploadsOfMessage } from '@/engine/files/upload';
import { byOrder, isDelivery, isEntryOf } from '@/engine/outbox/entry';
import { findWorkNeeding } from '@/engine/queue/discard';
import { isInTrouble } from '@/engine/view/outbox-view';
import { useEngine, useSetting, useView } from '../engine-context';
import { formatDateAndTime } from '../kit/format';
import { t } from '../language/translate';
import { changedMessageIdOf, titleOf } from '../outbox/action-wording';
import { channelLabel, textOf } from '../outbox/wording';

export interface ReviewItem {
  id: string;
  title: string;
  time?: string;
  /** What becomes of it if it is kept. */
  note: string;
  channelId?: string;
  /** The message that it changes. */
  targetId?: string | null;
  text?: string | null;
  fileNames?: string[];
  /** What cannot be sent without this change. */
  findDependentIds?: () => string[];
  discard: () => Promise<void> | void;
}

/** Lists what could go out in the account's name: the outbox, oldest first, then drafts, files and edits. */
export function useReviewItems(): ReviewItem[] {
  const { commands } = useEngine();
  const view = useView((current) => current);
  const clock = useSetting('chat.timestampFormat');

  const entries = view.outbox.items.map(({ entry }) => entry);
  const changes = view.outbox.items
    .toSorted((first, second) => byOrder(first.entry, second.entry))
    .map((item): ReviewItem => {
      const { entry } = item;
      const { action, writtenAt, rewrittenAt } = entry;
      const written = formatDateAndTime(writtenAt, clock);
      return {
        id: entry.id,
        title: titleOf(view, entry.action),
        time:
          rewrittenAt === undefined
            ? written
            : t('review.rewritten', { written, changed: formatDateAndTime(rewrittenAt, clock) }),
        note: isInTrouble(item) ? t('review.staysInOutbox') : t('review.willBeSent'),
        channelId: 'channelId' in action ? action.channelId : undefined,
        targetId: changedMessageIdOf(action),
        text: textOf(entry),
        fileNames:
          isEntryOf(entry, 'sendMessage') || isDelivery(entry)
            ? uploadsOfMessage(view.uploads, entry.action.messageId).map(({ name }) => name)
            : [],
        findDependentIds: () =>
          [
            ...findWorkNeeding(entry, entries),
            ...[...drafts, ...files].filter(
              ({ channelId }) => action.kind === 'createChannel' && channelId === action.channelId,
            ),
          ].map(({ id }) => id),
        discard: () => commands.discard(entry),
      };
    });
  const drafts = [...view.drafts]
    .filter(([, { text }]) => text.trim())
    .map(([key, { text }]): ReviewItem => ({
      id: `draft:${key}`,
      title: t('outbox.draft', { channel: channelLabel(view, channelOfComposer(key)) }),
      note: t('review.staysDraft'),
      channelId: channelOfComposer(key),
      text,
      discard: () => commands.saveDraft(key, { text: '', replyTo: null }),
    }));
  const files = [...view.uploads.values()].filter(isInComposer).map(({ id, channelId, name }): ReviewItem => ({
    id,
    title: t('review.file', { channel: channelLabel(view, channelId) }),
    note: t('review.staysAttached'),
    channelId,
    fileNames: [name],
    discard: () => commands.cancelUpload(id),
  }));
  const edits = Array.from(readUnfinishedEdits(view.accountId), ([messageId, { channelId, text }]): ReviewItem => ({
    id: `edit:${messageId}`,
    title: t('outbox.unfinishedEdit', { channel: channelLabel(view, channelId) }),
    note: t('review.staysOpen'),
    text,
    discard: () => keepUnfinishedEdit(view.accountId, messageId, null),
  }));
  return [...changes, ...drafts, ...files, ...edits];
}
