import { limits } from '@/domain/validation/limits';
import { isConversationId } from '@/domain/workspace/conversations';
import type { MessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { sentences, t } from '../language/translate';
import { nameOf } from '../people/names';
import { LONGEST_HEADING, readForward, type ForwardContent } from './forward-content';
import { quoteInParts } from './quoting';

interface ForwardDraft {
  text: string;
  content: ForwardContent;
}

function claimOf({ id, channelId, threadId, authorId, writtenAt }: MessageView): ForwardContent {
  // A conversation's id derives from its people, so it would tell who they are.
  const source = isConversationId(channelId) ? undefined : { channelId, messageId: id, threadId };
  return { type: 'forward', version: 1, authorId, writtenAt, source };
}

/** The messages that forward this one: one, unless its words need more. A forward passes on its own claim. */
export function forwardDraftsOf(view: Pick<View, 'people'>, message: MessageView, leftOut: number): ForwardDraft[] {
  const { claim, words } = readForward(message) ?? { claim: claimOf(message), words: message.text };
  const quotations = quoteInParts(words, limits.messageCharacters - LONGEST_HEADING - 1);
  return quotations.map((quotation, index) => {
    const part = quotations.length > 1 ? { number: index + 1, count: quotations.length } : claim.part;
    const filesLeftOut = (index === quotations.length - 1 && leftOut + (claim.filesLeftOut ?? 0)) || undefined;
    const heading = sentences(
      t('forward.heading', { author: nameOf(view, claim.authorId) }),
      part && t('forward.part', part),
      filesLeftOut !== undefined && t('forward.leftOut', { count: filesLeftOut }),
    );
    return { text: quotation ? `${heading}\n${quotation}` : heading, content: { ...claim, part, filesLeftOut } };
  });
}
