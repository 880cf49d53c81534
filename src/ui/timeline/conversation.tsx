import { useMemo, useRef, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { Composer, type ComposerHandle } from '../composer/composer';
import { TypingLine } from '../composer/typing-line';
import { t } from '../language/translate';
import { chatPath, navigate } from '../navigation';
import { useTabMemory } from '../tab-memory';
import { ConversationContext, type ConversationActions } from './conversation-context';
import type { Destination } from './destination';
import { MessageList } from './message-list';
import { useDestination } from './use-destination';
import { useRevealing } from './use-revealing';

interface ConversationProps {
  channel: ChannelView;
  linkedMessageId: string | undefined;
}

/** The timeline and composer of a channel that the person belongs to. */
export function Conversation({ channel, linkedMessageId }: ConversationProps): ReactNode {
  const { edits } = useTabMemory();
  const { timeline, state, destination, setDestination } = useDestination(channel, linkedMessageId !== undefined);

  const { reveal, isLocatingLink, waitsForLink } = useRevealing({
    channel,
    timeline,
    linkedMessageId,
    onFound: setDestination,
  });
  const composer = useRef<ComposerHandle>(null);

  const actions = useMemo(
    (): ConversationActions => ({
      replyTo: (message) => composer.current?.replyTo(message),
      focusComposer: () => composer.current?.focus(),
      edit: (messageId) => edits.show(messageId),
      reveal: (messageId) => void reveal(messageId),
    }),
    [edits, reveal],
  );

  // Drops the message from the address, or a reload would go back to it.
  const forgetLink = (): void => {
    if (linkedMessageId) navigate(chatPath(channel.id), { replace: true });
  };

  const goTo = (next: Destination): void => {
    if (!next.isAutomatic) forgetLink();
    setDestination(next);
  };

  const editLast = (): void => {
    // Reads the timeline afresh, since a send may have come after this render.
    const current = timeline.state.get();
    const last = current?.messages.findLast((message) => message.status !== null && !message.deleted);
    if (!last || current?.newer !== 'none') return;
    setDestination({ focus: last === current.messages.at(-1) ? 'end' : (last.position ?? 'end') });
    actions.edit(last.id);
  };

  return (
    <ConversationContext value={actions}>
      {state && !waitsForLink ? (
        <MessageList
          channel={channel}
          timeline={timeline}
          state={state}
          destination={destination}
          isLocatingLink={isLocatingLink}
          onGoTo={goTo}
          onMoveOn={forgetLink}
        />
      ) : (
        <div className="flex-1" />
      )}
      <div className="shrink-0 px-2 pb-2 md:px-5 md:pb-5">
        <TypingLine channelId={channel.id} />
        {channel.archived ? (
          <p className="rounded-xl bg-ink/5 px-4 py-3 text-center text-sm text-ink-soft">{t('channel.isArchived')}</p>
        ) : (
          <Composer ref={composer} channel={channel} onSend={() => goTo({ focus: 'end' })} onEditLast={editLast} />
        )}
      </div>
    </ConversationContext>
  );
}
