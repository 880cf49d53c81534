import { Ban } from 'lucide-react';
import { memo, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { isExpired } from '@/domain/messages/expiry';
import { hasFiles } from '@/domain/messages/files';
import { isOrder } from '@/domain/messages/orders';
import type { MessageView } from '@/engine/view/message-view';
import { isInTrouble } from '@/engine/view/outbox-view';
import { useSetting } from '../engine-context';
import { Attachments } from '../files/attachments';
import { hasFinePointer } from '../kit/focus';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { DeferredPart } from '../layout/deferred-part';
import { OrderFrame } from '../orders/order-frame';
import { deferred, type Deferred } from '../overlays/load-deferred';
import { openOverlay } from '../overlays/overlay-host';
import { useName } from '../people/names';
import { ThreadOrigin } from '../threads/thread-origin';
import { ThreadSummary } from '../threads/thread-summary';
import { useConversation } from '../timeline/conversation-context';
import { LinkPreview } from './link-preview';
import { MessageHeader } from './message-header';
import { isCard, MessageWords } from './message-words';
import { Quote } from './quote';
import { Reactions } from './reactions';
import { StatusMark } from './status-mark';
import { TroubleNote } from './trouble-note';
import { useLongPress } from './use-long-press';

function rowClasses(startsGroup: boolean): string {
  return startsGroup ? 'message-row mt-(--row-gap)' : 'message-row';
}

interface MessageRowProps {
  message: MessageView;
  startsGroup: boolean;
  hasDraftReply: boolean;
  isEditing: boolean;
  isHighlighted: boolean;
  /** It is unread and mentions the person, who must not pass it with that part folded away (G12). */
  isUnreadMention: boolean;
}

function ThreadOfRow({ message, hasDraftReply }: MessageRowProps): ReactNode {
  return !useConversation().threadId && <ThreadSummary root={message} hasDraft={hasDraftReply} />;
}

function Revision({ message }: { message: MessageView }): ReactNode {
  const parts = useObservable(deferred);
  return <div className="min-h-6">{parts && <parts.RevisionNote message={message} />}</div>;
}

function Toolbar(props: ComponentProps<Deferred['MessageToolbar']>): ReactNode {
  const parts = useObservable(deferred);
  return parts && <parts.MessageToolbar {...props} />;
}

function DeletedRow(props: MessageRowProps): ReactNode {
  const { message, startsGroup, hasDraftReply } = props;
  const name = useName(message.authorId);
  return (
    <div
      data-row-id={message.id}
      data-place={message.place}
      tabIndex={-1}
      className={`${rowClasses(startsGroup)} text-[0.8125rem] text-ink-soft -outline-offset-2`}
    >
      <Ban className="row-emblem h-3.5" />
      {isExpired(message) ? t('message.expired') : t('message.wasDeleted', { name })}
      {message.change && isInTrouble(message.change) && (
        <TroubleNote item={message.change} messageText={message.text} />
      )}
      {(message.thread || hasDraftReply) && <ThreadOfRow {...props} />}
    </div>
  );
}

function PresentRow(props: MessageRowProps): ReactNode {
  const { message, startsGroup, hasDraftReply, isEditing, isHighlighted, isUnreadMention } = props;
  const author = useName(message.authorId);
  const conversation = useConversation();
  const namesEveryAuthor = useSetting('accessibility.screenReaderMode');
  const row = useRef<HTMLElement>(null);
  const [isHovered, setIsHovered] = useState(false);
  const [hasFocus, setHasFocus] = useState(false);
  const [hasMenu, setHasMenu] = useState(false);

  const openMenu = (anchor: DOMRect): void =>
    openOverlay(({ MessageMenu }) => (
      <MessageMenu anchor={anchor} message={message} conversation={conversation} onShown={setHasMenu} />
    ));
  const longPress = useLongPress(openMenu);
  const leaveEditor = (): void =>
    hasFinePointer() ? conversation.restFocus() : row.current?.focus({ preventScroll: true });

  const hasOwnWords = message.text !== '' && !isCard(message) && !isOrder(message);
  // Nothing is known of who received an imported message, so only a change to one has a status.
  const status = message.status && (!message.imported || message.change) && (
    <StatusMark message={message} status={message.status} followsText={hasOwnWords} />
  );
  const hasHeader = startsGroup || namesEveryAuthor;
  const isActive = isHovered || hasFocus;
  const unfolds = isHighlighted || isUnreadMention || isOrder(message);

  return (
    <article
      ref={row}
      data-testid="message"
      data-message-id={message.id}
      data-row-id={message.id}
      data-place={message.place}
      aria-label={author}
      tabIndex={-1}
      onPointerEnter={({ pointerType }) => setIsHovered(pointerType !== 'touch')}
      onPointerLeave={() => setIsHovered(false)}
      onFocus={({ target }) => setHasFocus(target.matches(':focus-visible'))}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setHasFocus(false)}
      {...(!isEditing && longPress)}
      className={`${rowClasses(startsGroup)} -outline-offset-2 pointer-coarse:select-none ${isActive || isEditing || hasMenu ? 'bg-ink/4' : ''} ${isHighlighted ? 'animate-flash' : ''}`}
    >
      {hasHeader && (
        <MessageHeader message={message} hasFocus={hasFocus}>
          {!hasOwnWords && status}
        </MessageHeader>
      )}
      {message.threadId && !conversation.threadId && <ThreadOrigin reply={message} threadId={message.threadId} />}
      {message.replyTo && (
        <Quote channelId={message.channelId} replyTo={message.replyTo} onClick={conversation.reveal} />
      )}
      {message.deleted && (
        <p role="status" className="text-[0.8125rem] text-warning">
          {t('message.deletedWhileEditing')}
        </p>
      )}
      <OrderFrame message={message} isExcerpt={isEditing}>
        {isEditing ? (
          <DeferredPart>
            {({ MessageEditor }) => <MessageEditor message={message} onSaving={leaveEditor} onDone={leaveEditor} />}
          </DeferredPart>
        ) : status && hasOwnWords ? (
          <div className="relative w-fit max-w-full">
            <MessageWords message={message} unfolds={unfolds} />
            {status}
          </div>
        ) : (
          <MessageWords message={message} unfolds={unfolds} />
        )}
        {message.text.includes('://') && <LinkPreview message={message} />}
        {(message.revision ?? message.replacedBy) && <Revision message={message} />}
        {hasFiles(message) && <Attachments message={message} />}
      </OrderFrame>
      {message.reactions.length > 0 && <Reactions message={message} />}
      {message.change && isInTrouble(message.change) && (
        <TroubleNote item={message.change} messageText={message.text} />
      )}
      {(message.thread || hasDraftReply) && <ThreadOfRow {...props} />}
      {isActive && !isEditing && <Toolbar message={message} showsTime={!hasHeader} onMore={openMenu} />}
    </article>
  );
}

export const MessageRow = memo(function MessageRow(props: MessageRowProps): ReactNode {
  // An open editor outlives a deletion from elsewhere, so that its text is not lost.
  const isGone = props.message.deleted && !props.isEditing;
  return isGone ? <DeletedRow {...props} /> : <PresentRow {...props} />;
});
