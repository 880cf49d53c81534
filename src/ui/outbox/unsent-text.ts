import { readUnfinishedEdits } from '@/browser/storage/unfinished-edits';
import { channelOfComposer } from '@/engine/files/composer-key';
import type { View } from '@/engine/view/view';
import { t } from '../language/translate';
import { channelNameOf, textOf } from './wording';

/** Everything written on this device that the server does not have, oldest first. */
export function unsentTexts({
  accountId,
  outbox,
  drafts,
  recoverable,
}: View): { channelId: string | null; text: string }[] {
  const entries = outbox.items.map(({ entry }) => entry).sort((first, second) => first.order - second.order);
  return [
    ...entries.map((entry) => ({
      channelId: 'channelId' in entry.action ? entry.action.channelId : null,
      text: textOf(entry),
    })),
    ...Array.from(drafts, ([key, { text }]) => ({ channelId: channelOfComposer(key), text })),
    ...readUnfinishedEdits(accountId).values(),
    ...Array.from(recoverable.values(), ({ content }) => ({
      channelId: content.kind === 'message' ? content.channelId : null,
      text: 'text' in content ? content.text : null,
    })),
  ].flatMap(({ channelId, text }) => (text ? { channelId, text } : []));
}

/** The same as one text to take elsewhere. Empty if there is none. */
export function unsentTextByChannel(view: View): string {
  const nameOf = (channelId: string | null): string =>
    channelNameOf(view, channelId ?? '') ?? t('outbox.unknownChannel');
  return unsentTexts(view)
    .map(({ channelId, text }) => `[${nameOf(channelId)}]\n${text}\n`)
    .join('\n');
}
