import { useEffect, useEffectEvent, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { Composer } from '../composer/composer';
import { useEngine } from '../engine-context';
import { focusUnlessTouch } from '../kit/focus';
import { isComposing } from '../kit/keyboard';
import { Conversation } from '../timeline/conversation';

interface AnswerProps {
  channel: ChannelView;
  threadId: string | undefined;
  /** There is more unread than the item shows, so the conversation itself opens, and marks what it shows (G12). */
  showsConversation: boolean;
  onSent: () => void;
  onClose: () => void;
}

/** Waits for the outbox rather than for Send, since a composer that could not save has to stay and say so (G1). */
function useOnSent(channelId: string, threadId: string | undefined, onSent: () => void): void {
  const { view } = useEngine();
  const tell = useEffectEvent(onSent);
  useEffect(() => {
    const readSends = (): string[] =>
      (view.get().overlay.sends.get(channelId) ?? [])
        .filter(({ action }) => action.threadId === threadId)
        .map(({ action }) => action.messageId);
    const known = new Set(readSends());
    return view.subscribe(() => {
      const added = readSends().filter((id) => !known.has(id));
      for (const id of added) known.add(id);
      if (added.length > 0) tell();
    });
  }, [view, channelId, threadId]);
}

/** The composer under an inbox item. It shares its draft and files with the one in the conversation. */
export function Answer({ channel, threadId, showsConversation, onSent, onClose }: AnswerProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useOnSent(channel.id, threadId, () => {
    const card = box.current?.closest('li');
    const neighbour = card?.nextElementSibling ?? card?.previousElementSibling;
    if (neighbour instanceof HTMLElement) focusUnlessTouch(neighbour);
    onSent();
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    box.current?.closest('li')?.focus();
    onClose();
  };
  useEffect(() => {
    // The person asked to reply, so the keyboard comes up by touch too.
    if (!showsConversation) box.current?.querySelector('textarea')?.focus({ preventScroll: true });
    box.current?.scrollIntoView({ block: 'nearest' });
  }, [showsConversation]);

  return showsConversation ? (
    <div
      ref={box}
      onKeyDown={onKeyDown}
      className="flex h-[min(24rem,calc(var(--viewport-height,100dvh)*0.6))] min-h-56 flex-col border-t"
    >
      <Conversation channel={channel} threadId={threadId} />
    </div>
  ) : (
    <div ref={box} onKeyDown={onKeyDown} className="px-2 pb-2">
      <Composer channel={channel} threadId={threadId} />
    </div>
  );
}
