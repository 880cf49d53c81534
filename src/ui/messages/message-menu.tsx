import {
  Bell,
  BellOff,
  Bookmark,
  BookmarkX,
  Copy,
  Eye,
  Forward,
  History,
  Link2,
  MessageSquareDot,
  MessageSquareText,
  Pencil,
  Pin,
  PinOff,
  Reply,
  Smile,
  SmilePlus,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { useHasRight } from '../channels/rights';
import { useEngine, useIsArchived, useView } from '../engine-context';
import { copyText } from '../kit/clipboard';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { ReplaceDocumentItem } from '../offline/menu-items';
import { Menu, MenuItem, MenuSeparator, MenuTile } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { useIsAdmin } from '../people/roles';
import { replyInThread } from '../threads/open-thread';
import type { ConversationActions } from '../timeline/conversation-context';
import { DeleteMessageDialog } from './delete-dialog';
import { mayEdit } from './may-edit';
import { MessageSummary } from './message-summary';
import { ReadersDialog } from './readers-dialog';
import { describeStatus } from './status-mark';
import { QUICK_REACTIONS, useReacting } from './use-reacting';
import { ReactorsDialog } from './who-dialogs';
import { WordingsDialog } from './wordings-dialog';

interface GroupProps {
  message: MessageView;
  conversation: ConversationActions;
}

function ReactionTiles({ message, anchor }: { message: MessageView; anchor: DOMRect }): ReactNode {
  const { toggle, pick } = useReacting(message);
  return (
    <div className="flex">
      {QUICK_REACTIONS.map((emoji) => (
        <MenuTile key={emoji} label={t('message.reactWith', { emoji })} onSelect={() => toggle(emoji)}>
          {emoji}
        </MenuTile>
      ))}
      <MenuTile label={t('message.addReaction')} onSelect={() => pick(anchor)}>
        <SmilePlus className="size-5 text-ink-soft" />
      </MenuTile>
    </div>
  );
}

interface ActionTileProps {
  icon: LucideIcon;
  label: string;
  /** Shown in place of a label that is too long for a tile. */
  caption?: string;
  onSelect: () => void;
}

function ActionTile({ icon: Icon, label, caption = label, onSelect }: ActionTileProps): ReactNode {
  return (
    <MenuTile label={label} onSelect={onSelect}>
      <span className="-mx-1 grid justify-items-center gap-1 py-2 text-center text-xs">
        <Icon className="size-5 text-ink-soft" />
        {caption}
      </span>
    </MenuTile>
  );
}

/** What people do most, side by side, so that the list below stays short. */
function MainTiles({ message, conversation }: GroupProps): ReactNode {
  const { commands } = useEngine();
  const isArchived = useIsArchived(message.channelId);
  const mayQuote = useHasRight(message.channelId, 'posting') || conversation.threadId !== undefined;
  return (
    <div className="flex">
      {!isArchived && !conversation.threadId && (
        <ActionTile
          icon={MessageSquareText}
          label={t('thread.reply')}
          caption={t('thread.title')}
          onSelect={() => replyInThread(message)}
        />
      )}
      {!isArchived && mayQuote && (
        <ActionTile icon={Reply} label={t('action.reply')} onSelect={() => conversation.replyTo(message)} />
      )}
      <ActionTile
        icon={Forward}
        label={t('message.forward')}
        onSelect={() => openOverlay(({ ForwardDialog }) => <ForwardDialog message={message} />)}
      />
      <ActionTile
        icon={message.isSaved ? BookmarkX : Bookmark}
        label={message.isSaved ? t('message.unsave') : t('message.save')}
        caption={message.isSaved ? t('action.remove') : t('action.save')}
        onSelect={() => attempt(commands.save(message, !message.isSaved))}
      />
    </div>
  );
}

function AttentionItems({ message, conversation }: GroupProps): ReactNode {
  const { commands } = useEngine();
  const { isPinned, follow } = message;
  if (useIsArchived(message.channelId)) return null;
  // One follows one's own message from its first reply on, without asking.
  const canBeFollowed = !message.threadId && (message.thread !== undefined || message.status === null);
  return (
    <>
      <MenuItem icon={isPinned ? PinOff : Pin} onSelect={() => attempt(commands.pin(message, !isPinned))}>
        {isPinned ? t('message.unpin') : t('message.pin')}
      </MenuItem>
      <ReplaceDocumentItem message={message} />
      {!conversation.threadId && message.position !== null && (
        <MenuItem icon={MessageSquareDot} onSelect={() => attempt(commands.markUnread(message))}>
          {t('message.markUnread')}
        </MenuItem>
      )}
      {canBeFollowed && (
        <MenuItem icon={follow ? BellOff : Bell} onSelect={() => attempt(commands.follow(message, !follow))}>
          {follow ? t('thread.unfollow') : t('thread.follow')}
        </MenuItem>
      )}
    </>
  );
}

function ChangeItems({ message, conversation }: GroupProps): ReactNode {
  const isOwn = message.status !== null;
  const [isAdmin, isArchived] = [useIsAdmin(), useIsArchived(message.channelId)];
  const isEditable = useView((view) => mayEdit(view, message));
  if (!isOwn && !isAdmin) return null;
  const askToDelete = (): void =>
    openOverlay(() => <DeleteMessageDialog message={message} onConfirmed={conversation.restFocus} />);
  return (
    <>
      <MenuSeparator />
      {isEditable && !isArchived && (
        <MenuItem icon={Pencil} onSelect={() => conversation.edit(message.id)}>
          {t('action.edit')}
        </MenuItem>
      )}
      <MenuItem icon={Trash2} danger onSelect={askToDelete}>
        {t('action.delete')}
      </MenuItem>
    </>
  );
}

interface MessageMenuProps extends GroupProps {
  anchor: DOMRect;
  onShown: (isShown: boolean) => void;
}

export function MessageMenu({ anchor, onShown, ...group }: MessageMenuProps): ReactNode {
  useEffect(() => {
    onShown(true);
    return () => onShown(false);
  }, [onShown]);

  const { message, conversation } = group;
  const isArchived = useIsArchived(message.channelId);
  const status = useView((view) => describeStatus(view, message));
  const keepsRecord = useView((view) => view.workspace?.keepsRecord);
  const path = messagePath(message.channelId, message.id, conversation.threadId);
  return (
    <Menu anchor={anchor} label={t('message.actions')} subject={<MessageSummary message={message} />}>
      {!isArchived && <ReactionTiles message={message} anchor={anchor} />}
      <MainTiles {...group} />
      <MenuSeparator />
      <AttentionItems {...group} />
      {message.text !== '' && (
        <MenuItem icon={Copy} onSelect={() => copyText(message.text)}>
          {t('action.copyText')}
        </MenuItem>
      )}
      <MenuItem icon={Link2} onSelect={() => copyText(location.origin + path)}>
        {t('action.copyLink')}
      </MenuItem>
      {message.reactions.length > 0 && (
        <MenuItem icon={Smile} onSelect={() => openOverlay(() => <ReactorsDialog message={message} />)}>
          {t('message.whoReacted')}
        </MenuItem>
      )}
      {message.status === 'read' && (
        <MenuItem icon={Eye} onSelect={() => openOverlay(() => <ReadersDialog message={message} />)}>
          {t('message.whoRead')}
        </MenuItem>
      )}
      {keepsRecord && message.edited && (
        <MenuItem icon={History} onSelect={() => openOverlay(() => <WordingsDialog message={message} />)}>
          {t('record.wordings')}
        </MenuItem>
      )}
      <ChangeItems {...group} />
      {message.status && message.status !== 'read' && (!message.imported || message.change) && (
        <>
          <MenuSeparator />
          {/* A finger cannot reach the tooltip. */}
          <p className="px-2.5 md:max-w-64 pointer-fine:max-w-64 py-1 text-xs text-ink-soft">{status}</p>
        </>
      )}
    </Menu>
  );
}
