import { Ban } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { isInTrouble } from '@/engine/view/outbox-view';
import { useSetting } from '../engine-context';
import { Attachments } from '../files/attachments';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { Avatar } from '../people/avatar';
import { useName } from '../people/names';
import { useConversation } from '../timeline/conversation-context';
import { LinkPreview } from './link-preview';
import { MessageEditor } from './message-editor';
import { MessageText } from './message-text';
import { MessageTime } from './message-time';
import { MessageToolbar } from './message-toolbar';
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
  isEditing: boolean;
  isHighlighted: boolean;
  /** It is unread and mentions the person, who must not pass it with that part folded away (G12). */
  isUnreadMention: boolean;
}

function DeletedRow({ message, startsGroup }: MessageRowProps): ReactNode {
  return (
    <div data-position={message.position} className={`${rowClasses(startsGroup)} text-[0.8125rem] text-ink-soft`}>
      <Ban className="row-emblem h-3.5" />
      {t('message.wasDeleted', { name: useName(message.authorId) })}
      {message.change && isInTrouble(message.change) && <TroubleNote item={message.change} />}
    </div>
  );
}

function PresentRow({ message, startsGroup, isEditing, isHighlighted, isUnreadMention }: MessageRowProps): ReactNode {
  const author = useName(message.authorId);
  const conversation = useConversation();
  const namesEveryAuthor = useSetting('accessibility.screenReaderMode');
  const [isHovered, setIsHovered] = useState(false);
  const [hasFocus, setHasFocus] = useState(false);

  const [hasMenu, setHasMenu] = useState(false);

  const openMenu = (anchor: DOMRect): void =>
    openOverlay(({ MessageMenu }) => (
      <MessageMenu anchor={anchor} message={message} conversation={conversation} onShown={setHasMenu} />
    ));
  const longPress = useLongPress(openMenu);
  const hasHeader = startsGroup || namesEveryAuthor;
  const isActive = isHovered || hasFocus;

  return (
    <article
      data-testid="message"
      data-message-id={message.id}
      data-position={message.position}
      aria-label={author}
      tabIndex={-1}
      onPointerEnter={({ pointerType }) => setIsHovered(pointerType !== 'touch')}
      onPointerLeave={() => setIsHovered(false)}
      onFocus={({ target }) => setHasFocus(target.matches(':focus-visible'))}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setHasFocus(false)}
      {...(!isEditing && longPress)}
      className={`${rowClasses(startsGroup)} -outline-offset-2 pointer-coarse:select-none ${isActive || isEditing || hasMenu ? 'bg-ink/4' : ''} ${isHighlighted ? 'animate-flash' : ''}`}
    >
      {hasHeader && <Avatar userId={message.authorId} className="row-emblem h-(--avatar-size)" />}
      {hasHeader && (
        <div className="flex flex-wrap items-baseline gap-x-2">
          <bdi className="max-w-full truncate font-semibold">{author}</bdi>
          <MessageTime message={message} />
        </div>
      )}
      {message.replyTo && (
        <Quote channelId={message.channelId} replyTo={message.replyTo} onClick={conversation.reveal} />
      )}
      {message.deleted && (
        <p role="status" className="text-[0.8125rem] text-warning">
          {t('message.deletedWhileEditing')}
        </p>
      )}
      {isEditing ? (
        <MessageEditor message={message} onSaving={conversation.focusComposer} onDone={conversation.focusComposer} />
      ) : (
        <MessageText message={message} unfolds={isHighlighted || isUnreadMention} />
      )}
      {message.text.includes('://') && <LinkPreview message={message} />}
      {message.attachments.length > 0 && <Attachments message={message} />}
      {message.reactions.length > 0 && <Reactions message={message} />}
      {message.change && isInTrouble(message.change) && <TroubleNote item={message.change} />}
      {message.status && <StatusMark message={message} status={message.status} />}
      {isActive && !isEditing && <MessageToolbar message={message} showsTime={!hasHeader} onMore={openMenu} />}
    </article>
  );
}

export const MessageRow = memo(function MessageRow(props: MessageRowProps): ReactNode {
  // An open editor outlives a deletion from elsewhere, so that its text is not lost.
  const isGone = props.message.deleted && !props.isEditing;
  return isGone ? <DeletedRow {...props} /> : <PresentRow {...props} />;
});
