import type { Engine } from '@/engine/engine';
import type { ChannelView } from '@/engine/view/channel-view';
import { chatPath, navigate } from '../navigation';
import { closeOverlay } from '../overlays/overlay-host';

export function partnerIn({ participants }: ChannelView, accountId: string): string | undefined {
  return participants?.length === 2 ? participants.find((id) => id !== accountId) : undefined;
}

/** A conversation comes into being with its first message. */
export function existsOnServer({ participants, latest }: ChannelView): boolean {
  return !participants || latest !== null;
}

/** A channel's members come with its history. */
export function areMembersKnown({
  participants,
  hasHistory,
}: Pick<ChannelView, 'participants' | 'hasHistory'>): boolean {
  return hasHistory || participants !== null;
}

export function goToConversation(engine: Engine, otherIds: string[]): void {
  navigate(chatPath(engine.commands.openConversation(otherIds)));
}

export function leaveDialogFor(channelId: string): void {
  closeOverlay();
  navigate(chatPath(channelId));
}
