import { summaryOf } from '@/domain/messages/notifications';
import type { MessageRow } from '@/domain/rows/row';
import type { Engine } from '@/engine/engine';
import { channelOfComposer, threadOfComposer, uploadsInComposer } from '@/engine/files/composer-key';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
import { partnerIn } from '../../channels/conversations';
import { draftedComposers } from '../../composer/drafts';
import { gistOf } from '../../forwarding/gist';
import { t } from '../../language/translate';
import { authorLabelOf } from '../../messages/author-label';
import { countLeft } from '../../metered/left';
import { withMentionsIsolated } from '../../writing/mention-direction';

// The second line of a row in Chats: the person's draft, or else the latest message.

type Latest = Pick<MessageRow, 'id' | 'authorId' | 'text' | 'content' | 'attachments' | 'deleted'>;

function latestIn({ overlay, accountId }: View, { id, latest, latestShown }: ChannelView): Latest | null {
  const unsent = overlay.sends.get(id)?.at(-1)?.action;
  return unsent ? { ...unsent, id: unsent.messageId, authorId: accountId, deleted: false } : (latestShown ?? latest);
}

/** The latest message that the device has would pass for the channel's last word. */
function endsWithLeft(view: View, channel: ChannelView): boolean {
  const [, lastLeft = 0] = channel.waiting.at(-1) ?? [];
  const isLast = lastLeft > (channel.latestShown?.position ?? 0) && !view.overlay.sends.has(channel.id);
  return isLast && countLeft(view, channel) > 0;
}

/** The channel's own composer comes before those of its threads. */
function draftKeyIn(view: View, { id }: ChannelView): string | undefined {
  const keys = draftedComposers(view).filter((key) => channelOfComposer(key) === id);
  return keys.includes(id) ? id : keys[0];
}

/** Whose words the preview has, unless that goes without saying. */
export function bylineOf(view: View, channel: ChannelView): string {
  const showsWords = view.settings['chat.messagePreview'];
  const draftKey = draftKeyIn(view, channel);
  if (draftKey) {
    const label = t(threadOfComposer(draftKey) ? 'chats.threadDraft' : 'chats.draft');
    return showsWords ? t('format.labelled', { label, value: '' }) : label;
  }
  const message = showsWords && !endsWithLeft(view, channel) && latestIn(view, channel);
  if (!message || message.authorId === partnerIn(channel, view.accountId)) return '';
  const label = message.authorId === view.accountId ? t('sidebar.you') : authorLabelOf(view, message);
  return t('format.labelled', { label, value: '' });
}

export function previewOf(engine: Engine, view: View, channel: ChannelView): string {
  if (!view.settings['chat.messagePreview']) return '';
  const draftKey = draftKeyIn(view, channel);
  if (draftKey) {
    const attachments = uploadsInComposer(view.uploads.values(), draftKey);
    const { text = '', content } = view.drafts.get(draftKey) ?? {};
    return summaryOf(withMentionsIsolated({ text, attachments }, engine)) || (content ? '📍' : '');
  }
  if (endsWithLeft(view, channel)) return t('left.waiting', { count: countLeft(view, channel) });
  const { edits, deleted } = view.overlay;
  const message = latestIn(view, channel);
  if (!message) return t(channel.hasHistory ? 'sidebar.noMessages' : 'sidebar.notDownloaded');
  if (message.deleted || deleted.has(message.id)) return t('sidebar.messageDeleted');
  return gistOf(withMentionsIsolated({ ...message, text: edits.get(message.id)?.text ?? message.text }, engine));
}
