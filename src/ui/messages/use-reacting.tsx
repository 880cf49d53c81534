import { emojiKey } from '@/domain/messages/reactions';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useView } from '../engine-context';
import { attempt } from '../kit/toast';
import { openOverlay } from '../overlays/overlay-host';

export const QUICK_REACTIONS = ['👍', '✅', '👀', '❤️', '😂'];

interface Reacting {
  hasReacted: (emoji: string) => boolean;
  toggle: (emoji: string) => void;
  pick: (anchor: DOMRect) => void;
}

export function useReacting(message: MessageView): Reacting {
  const { commands } = useEngine();
  const accountId = useView((view) => view.accountId);
  const hasReacted = (emoji: string): boolean =>
    message.reactions.some(
      (reaction) => emojiKey(reaction.emoji) === emojiKey(emoji) && reaction.userIds.includes(accountId),
    );
  const toggle = (emoji: string): void => attempt(commands.react(message, emoji, !hasReacted(emoji)));
  return {
    hasReacted,
    toggle,
    pick: (anchor) => openOverlay(({ EmojiPicker }) => <EmojiPicker anchor={anchor} onPick={toggle} />),
  };
}
