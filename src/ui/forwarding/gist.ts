import { summaryOf } from '@/domain/messages/notifications';
import type { MessageView } from '@/engine/view/message-view';
import { t } from '../language/translate';
import { readForward } from './forward-content';

/** A message on one line, where a forward's heading would leave no room for its words. */
export function gistOf(message: Pick<MessageView, 'text' | 'content'> & Parameters<typeof summaryOf>[0]): string {
  const forward = readForward(message);
  return forward ? t('forward.gist', { words: summaryOf({ ...message, text: forward.words }) }) : summaryOf(message);
}
