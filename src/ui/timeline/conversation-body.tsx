import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { threadPath } from '@/domain/protocol/app-paths';
import { Composer, type ComposerHandle } from '../composer/composer';
import { TypingLine } from '../composer/typing-line';
import { useEngine } from '../engine-context';
import { hasFinePointer } from '../kit/focus';
import { t } from '../language/translate';
import { mayEdit } from '../messages/may-edit';
import { chatPath, navigate } from '../navigation';
import { useTabMemory } from '../tab-memory';
import { onWishToReply } from '../threads/open-thread';
import { ConversationContext, type ConversationActions } from './conversation-context';
import { startingAt, type Destination } from './destination';
import { MessageList } from './message-list';
import type { OpenTimeline } from './use-open-timeline';
import { useRevealing } from './use-revealing';

interface ConversationBodyProps {
  open: OpenTimeline;
  linkedMessageId: string | undefined;
  keepsUnread?: boolean;
}

/** Joins a timeline's list to its composer. */
export function ConversationBody({ open, linkedMessageId, keepsUnread = false }: ConversationBodyProps): ReactNode {
  const { view } = useEngine();
  const { edits } = useTabMemory();
  const { reading, timeline, state, destination, setDestination } = open;
  const { channel, threadId } = reading;

  const { reveal, isLocatingLink, waitsForLink } = useRevealing({
    channel,
    threadId,
    timeline,
    linkedMessageId,
    onFound: setDestination,
  });
  const composer = useRef<ComposerHandle>(null);
  const scroller = useRef<HTMLDivElement>(null);

  const actions = useMemo(
    (): ConversationActions => ({
      threadId,
      keepsUnread,
      replyTo: (message) => composer.current?.replyTo(message),
      restFocus: () =>
        composer.current && hasFinePointer()
          ? composer.current.focus()
          : scroller.current?.focus({ preventScroll: true }),
      edit: (messageId) => edits.show(messageId, threadId),
      reveal: (messageId) => void reveal(messageId),
      // Otherwise the list would fetch that message by itself, in a request of its own.
      startAt: (place) => setDestination({ ...startingAt(place), isAutomatic: true }),
    }),
    [threadId, keepsUnread, edits, reveal, setDestination],
  );

  useEffect(() => (threadId ? () => edits.leaveThread(threadId) : undefined), [edits, threadId]);
  useEffect(() => (threadId ? onWishToReply(threadId, () => composer.current?.startWriting()) : undefined), [threadId]);

  // Drops the message from the address, or a reload would go back to it.
  const forgetLink = (): void => {
    if (linkedMessageId && new URLSearchParams(location.search).get('message') === linkedMessageId)
      navigate(threadId ? threadPath(channel.id, threadId) : chatPath(channel.id), { replace: true });
  };

  const goTo = (next: Destination): void => {
    if (!next.isAutomatic) forgetLink();
    setDestination(next);
  };

  const editLast = (): void => {
    // Reads the timeline afresh, since a send may have come after this render.
    const current = timeline.state.get();
    const last = current?.messages.findLast((each) => mayEdit(view.get(), each));
    if (!last || current?.newer !== 'none') return;
    setDestination({ focus: last === current.messages.at(-1) ? 'end' : (last.place ?? 'end') });
    actions.edit(last.id);
  };

  return (
    <ConversationContext value={actions}>
      {state && !waitsForLink ? (
        <MessageList
          scroller={scroller}
          reading={reading}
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
        {threadId ? <div className="h-3" /> : <TypingLine channelId={channel.id} />}
        {channel.archived ? (
          <p className="rounded-xl bg-ink/5 px-4 py-3 text-center text-sm text-ink-soft">{t('channel.isArchived')}</p>
        ) : (
          <Composer
            ref={composer}
            channel={channel}
            threadId={threadId}
            onSend={() => goTo({ focus: 'end' })}
            onEditLast={editLast}
          />
        )}
      </div>
    </ConversationContext>
  );
}
